import { describe, expect, it } from 'vitest';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { fieldObjectiveOf } from '../../../src/objective/field-objective.js';
import { disk, FIELD_KINDS, networkOf, rect, set, times } from './fields.js';
import { expectClose, referenceValue } from './reference.js';

const at = (x, y, weight = 1) => ({ position: { x, y }, weight });

function weightOf(strategies, targets, region) {
  return fieldObjectiveOf(networkOf({ strategies, targets, region })).value([...strategies.keys()]);
}

describe('weighted targets', () => {
  it('covers a target on the circle, and none just past the tolerance', () => {
    expect(weightOf([disk(0.1, 0.2, 0.5)], [at(0.4, 0.6), at(0.1, 0.7 + 2e-9, 10)])).toBe(1);
  });

  it('leaves a target without a position to the sets', () => {
    expect(weightOf([disk(0, 0, 9)], [{ weight: 5 }, at(0, 0)])).toBe(1);
    expect(weightOf([disk(0, 0, 9), set(0, 1)], [{ weight: 5 }, at(0, 0)])).toBe(6);
  });

  it('counts targets outside the region', () => {
    expect(weightOf([disk(5, 5, 1)], [at(5, 5)], rect(0, 0, 1, 1))).toBe(1);
  });

  it('keeps a light target beside a heavy one that is taken', () => {
    const targets = [at(0, 0, 1e20), at(1, 0, 1e-20)];
    const selection = fieldObjectiveOf(
      networkOf({ strategies: [set(0), disk(0, 0, 5)], targets }),
    ).createSelection();
    selection.add(0);
    expect(selection.gain(1)).toBe(1e-20);
  });

  it('refuses weights whose sum would overflow', () => {
    expect(() => weightOf([set(0, 1)], [at(0, 0, 1e308), at(0, 0, 1e308)])).toThrow(/weights add up/);
  });

  it('counts 200,000 targets under large disks', () => {
    const random = seededRandom(1);
    const targets = times(200_000, () => at(randomBelow(random, 300), randomBelow(random, 300)));
    const network = networkOf({
      strategies: times(12, () => disk(300 * random(), 300 * random(), 90)),
      targets,
    });
    const all = [...network.strategies.keys()];
    expect(fieldObjectiveOf(network).value(all)).toBe(referenceValue(network, all));
  });
});

describe.each(Object.keys(FIELD_KINDS))('the objective of %s', (kind) => {
  const networks = times(30, (seed) => networkOf(FIELD_KINDS[kind](seededRandom(seed), 8)));

  it('gives the values of a plain count, also after it has been used', () => {
    const random = seededRandom(kind);
    for (const network of networks) {
      const objective = fieldObjectiveOf(network);
      for (const picks of times(4, () => times(5, () => randomBelow(random, 8)))) {
        expectClose(objective.value(picks), referenceValue(network, picks));
      }
    }
  });

  it('lists every strategy that overlaps another', () => {
    for (const network of networks) {
      const objective = fieldObjectiveOf(network);
      const overlapping = objective.overlaps(0);
      const apart = times(7, (index) => index + 1).filter((other) => !overlapping.includes(other));
      expect(overlapping).not.toContain(0);
      expectClose(objective.value([0, ...apart]), objective.value([0]) + objective.value(apart), 1e-13);
    }
  });
});
