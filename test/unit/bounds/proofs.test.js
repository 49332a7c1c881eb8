import { describe, expect, test } from 'vitest';
import { exactCover, totalOf } from '../../../src/bounds/exact-cover.js';
import { guessFractions } from '../../../src/bounds/fractions.js';
import { verifiedBounds } from '../../../src/bounds/table.js';
import { ratioAttainedBy, ratioProvedBy } from '../../../src/bounds/worst-case-program.js';
import { searchWorstCase } from '../../../src/bounds/worst-case.js';
import { drive } from '../../../src/work/drive.js';
import { createDag } from '../../../src/model/dag.js';
import { ring, upTo } from '../../support/graphs.js';

const dag = createDag(5, ring(5));
const halves = { cliques: ring(5), numerators: [1, 1, 1, 1, 1], denominator: 2 };
const classes = [[0, 2], [1, 3], [4]];
const evidence = {
  clique: [0, 1],
  partition: [[0, 1], [2, 3], [4]],
  cover: halves,
  greedyClasses: classes,
  classes,
  independentSet: [0, 2],
  watcher: 1,
};

describe('the verifier', () => {
  test('accepts true evidence', () => {
    expect(() => verifiedBounds(dag, evidence)).not.toThrow();
  });

  test.each([
    { clique: [0, 1, 2] },
    { clique: [7] },
    {
      partition: [
        [0, 1],
        [2, 3],
      ],
    },
    { partition: [[0, 2], [1], [3, 4]] },
    { cover: { ...halves, numerators: [1, 1, 1, 1, 0] } },
    { cover: { ...halves, numerators: [1, 1, 1, 1, 1.5] } },
    { cover: { ...halves, denominator: 0 } },
    { cover: { cliques: [upTo(5)], numerators: [1], denominator: 1 } },
    { cover: { ...halves, cliques: [...ring(5), []], numerators: [1, 1, 1, 1, 1, -1] } },
    {
      classes: [
        [0, 2, 4],
        [1, 3],
      ],
    },
    { classes: [[0, 2], [1, 3], [0]] },
    {
      greedyClasses: [
        [0, 2],
        [1, 3],
      ],
    },
    { independentSet: [0, 2, 4] },
    { independentSet: [0, 2, 2] },
    { watcher: 0 },
  ])('refuses %j', (forged) => {
    expect(() => verifiedBounds(dag, { ...evidence, ...forged })).toThrow(/wrong/);
  });
});

describe("a solver's rounding", () => {
  const coverOf = (weights) =>
    exactCover(
      5,
      weights.map((weight, index) => ({ members: ring(5)[index], weight })),
    );

  test('is undone where the weights are simple fractions', () => {
    expect(coverOf([0.5 - 1e-13, 0.5, 0.5 + 1e-13, 0.5, 0.5])).toEqual(halves);
    expect(guessFractions([1 / 3, 2 / 7 + 1e-14, 5, 0])).toEqual({
      numerators: [7, 6, 105, 0],
      denominator: 21,
    });
  });

  test.each([
    [upTo(5).map((index) => 0.5 - Math.sqrt(index + 2) * 1e-7)],
    [upTo(5).map(() => 0.4)],
    [[1]],
    [[]],
  ])('never leaves a cover too light: %j', (weights) => {
    const cover = coverOf(weights);
    verifiedBounds(dag, { ...evidence, cover });
    expect(2 * totalOf(cover)).toBeGreaterThanOrEqual(5 * cover.denominator);
  });
});

test('the proof of an exact worst case does not survive tampering', async () => {
  const { multipliers, objective } = await drive(searchWorstCase(dag, 1 / 3, Infinity), {});
  expect([ratioProvedBy(dag, multipliers), ratioAttainedBy(dag, objective)]).toEqual([2 / 7, 2 / 7]);

  const changed = (fractions, index, by) => ({
    ...fractions,
    numerators: fractions.numerators.with(index, fractions.numerators[index] + by),
  });
  expect(ratioProvedBy(dag, changed(multipliers, 0, 1))).toBeUndefined();
  expect(ratioAttainedBy(dag, changed(objective, 0b11111, -1))).toBeUndefined();
  expect(ratioProvedBy(createDag(5, []), multipliers)).toBeUndefined();
});
