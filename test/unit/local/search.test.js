import { describe, expect, test, vi } from 'vitest';
import { quickBounds } from '../../../src/bounds/analyse.js';
import { dagOfNetwork } from '../../../src/model/linked.js';
import { readNetwork } from '../../../src/language/read.js';
import { searchBlindRivals, searchLocalGuarantee } from '../../../src/local/analyse.js';
import { BlindSearch } from '../../../src/local/blind-search.js';
import { judgeLocalRequirement } from '../../../src/local/requirement.js';
import { Rivals } from '../../../src/local/rivals.js';
import { BlindVerifier } from '../../../src/local/verify.js';
import { createDag } from '../../../src/model/dag.js';
import { AreaObjective } from '../../../src/objective/area/objective.js';
import { TargetObjective } from '../../../src/objective/targets/objective.js';
import { finish } from '../../../src/work/steps.js';
import { randomDag, randomDags, ring, upTo } from '../../support/graphs.js';
import { areLinked, fieldOfRivals, localField, mostBlindAmong, rivalsAt, smallNetwork } from './networks.js';

const mostOver = (dag, sets) => Math.max(0, ...sets.map((agents) => mostBlindAmong(dag, agents)));
const atEveryTarget = (field) => upTo(field.targets.length).map((target) => rivalsAt(field, { target }));
const inEveryCell = (field) =>
  finish(new Rivals(field).setsOf(new Rivals(field).used, 0)).map((set) => set.agents);

/** The agents named are as many as the lower end, cover the place named, and have no link. */
function expectTrueWitness(field, dag, result) {
  const { agents, blind } = result;
  expect(agents).toHaveLength(blind.lower);
  if (agents.length > 0) expect(rivalsAt(field, result)).toEqual(expect.arrayContaining(agents));
  expect(agents.some((a) => agents.some((b) => areLinked(dag, a, b)))).toBe(false);
}

async function expectExact(field, dag, k) {
  const result = await searchBlindRivals(field, dag);
  expect(result).toMatchObject({ blind: { lower: k, upper: k }, settled: true });
  expectTrueWitness(field, dag, result);
}

describe('k', () => {
  test('among targets is what trying every target gives', async () => {
    for (const seed of upTo(150)) {
      const { field, dag } = smallNetwork(seed, 'targets', 8);
      await expectExact(field, dag, mostOver(dag, atEveryTarget(field)));
    }
  });

  test('on the ground is what trying every cell gives', async () => {
    for (const seed of upTo(40)) {
      const { field, dag } = smallNetwork(seed, 'area', 8);
      await expectExact(field, dag, mostOver(dag, inEveryCell(field)));
    }
    for (const seed of upTo(6)) {
      const [field, dag] = [localField(40, 0.07, seed), randomDag(40, 0.18 * seed, seed)];
      await expectExact(field, dag, mostOver(dag, inEveryCell(field)));
    }
  });

  test('at one crowded target is the independence number, also where no cliques prove it', async () => {
    const rings = createDag(
      100,
      upTo(20).flatMap((index) => ring(5, 5 * index)),
    );
    const { blind } = await searchBlindRivals(fieldOfRivals(100, [upTo(100)]), rings);
    expect(blind).toEqual({ lower: 40, upper: 40 });
    for (const dag of randomDags(30, 8, 18)) {
      await expectExact(fieldOfRivals(dag.size, [upTo(dag.size)]), dag, mostBlindAmong(dag, upTo(dag.size)));
    }
  });

  const two = (second, rest = '') => `agent a { disk d at (0, 0) radius 1 }\nagent b { ${second} }\n${rest}`;
  test.each([
    ['disks that only touch', two('disk d at (2, 0) radius 1'), 1],
    ['the thinnest lens', two('disk d at (1.999999, 0) radius 1'), 2],
    ['a target where they touch', two('disk d at (2, 0) radius 1', 'target t at (1, 0)'), 2],
    ['a lens outside the region', two('disk d at (1.5, 0) radius 1', 'region rect (-1, -1) (0.4, 1)'), 1],
    ['a wall between them', two('disk d at (1, 0) radius 1', 'wall (0.5, -2) (0.5, 2)'), 1],
    ['a sector that looks away', two('sector s at (1, 0) radius 3 bearing 90 angle 180'), 1],
    ['ground of weight 0', two('disk d at (1, 0) radius 1', 'zone rect (-5, -5) (5, 5) weight 0'), 2],
    ['a fixed disk over both', two('disk d at (1, 0) radius 1', 'fixed disk f at (0, 0) radius 9'), 2],
    ['nothing covered', two('disk d at (1, 0) radius 1', 'target t at (9, 9)'), 0],
  ])('with %s', async (_, text, k) => {
    const local = await searchLocalGuarantee(readNetwork(text));
    expect(local).toMatchObject({ blind: { lower: k, upper: k }, lower: Math.max(1 / 2, 1 / (k + 1)) });
  });
});

test('a small site is settled even with no time left', async () => {
  const result = await searchBlindRivals(localField(10, 0.1, 1), randomDag(10, 0.3, 1), { deadline: 0 });
  expect(result.settled).toBe(true);
});

describe('a looser answer is never wrong', () => {
  test('wherever the search is stopped', () => {
    for (const seed of upTo(4)) {
      const [field, dag] = [localField(30, 0.1, seed), randomDag(30, 0.25 * seed, seed)];
      const k = mostOver(dag, inEveryCell(field));
      const search = new BlindSearch(field, dag);
      const intervals = Array.from(search.run(), () => search.result.blind);
      expect(intervals.filter(({ lower, upper }) => lower > k || upper < k)).toEqual([]);
      expect(intervals[0].upper).toBeGreaterThan(k);
    }
  });

  test.each([
    ['area', AreaObjective],
    ['targets', TargetObjective],
  ])('when the places of %s are too many to list', async (objective, type) => {
    const cases = upTo(12).map((seed) => smallNetwork(seed, objective, 8));
    const exact = cases.map(({ field }) => inEveryCell(field));
    vi.spyOn(type.prototype, 'places').mockImplementation(function* () {
      yield;
    });
    for (const [index, { field, dag }] of cases.entries()) {
      const result = await searchBlindRivals(field, dag);
      expect(result.blind.upper).toBeGreaterThanOrEqual(mostOver(dag, exact[index]));
      expectTrueWitness(field, dag, result);
      const coarse = finish(new Rivals(field).all());
      const isHeld = (agents) => coarse.some((set) => agents.every((agent) => set.agents.includes(agent)));
      expect(exact[index].filter((agents) => agents.length > 1 && !isHeld(agents))).toEqual([]);
    }
  });
});

describe('the verifier', () => {
  const verifier = new BlindVerifier(createDag(5, ring(5)));

  test('refuses forged certificates', () => {
    expect(() => verifier.checkBlind([0, 1])).toThrow(/wrong/);
    expect(() =>
      verifier.boundByCliques(upTo(5), [
        [0, 1],
        [2, 3],
      ]),
    ).toThrow(/wrong/);
    expect(() =>
      verifier.boundByCliques(upTo(5), [
        [0, 1],
        [2, 3, 4],
      ]),
    ).toThrow(/wrong/);
  });

  test('accepts the independence number as a bound, and nothing less', () => {
    for (const dag of randomDags(60, 3, 16)) {
      const agents = upTo(dag.size);
      const check = (bound) => () => finish(new BlindVerifier(dag).checkAtMost(agents, bound));
      expect(check(mostBlindAmong(dag, agents))).not.toThrow();
      expect(check(mostBlindAmong(dag, agents) - 1)).toThrow(/wrong/);
    }
  });
});

describe('require local guarantee', () => {
  const TEAM = `target vault, desk\nset guard covers vault
    agent a { use guard }\nagent b { use guard }\nagent c { use guard }\nagent d { set s covers desk }\nagent e\n`;

  async function verdictOn(text) {
    const network = readNetwork(text);
    return judgeLocalRequirement(
      network,
      quickBounds(dagOfNetwork(network)),
      await searchLocalGuarantee(network),
    );
  }

  test('is met, or names the place and the agents in the way', async () => {
    expect((await verdictOn(`${TEAM}a -> b\nrequire local guarantee 1/3`)).outcome).toBe('met');
    expect(await verdictOn(`${TEAM}require local guarantee 1/3`)).toEqual({
      outcome: 'not-shown',
      message: expect.stringMatching(
        /promise 1\/4\. Agents a, b and c can all cover target vault.*two of every 3/,
      ),
    });
  });

  test('rests on the guarantee for any objective in a file without strategies', async () => {
    expect((await verdictOn('agent a, b, c, d, e\nrequire local guarantee 1/5')).outcome).toBe('met');
    expect((await verdictOn('agent a, b, c, d, e\nrequire local guarantee 1/4')).message).toMatch(
      /No agent has/,
    );
  });
});

test('the library entry checks its arguments', async () => {
  await expect(searchLocalGuarantee({})).rejects.toMatchObject({ code: 'bad-argument' });
  await expect(searchLocalGuarantee(readNetwork('agent a'), { deadline: '1' })).rejects.toThrow(/deadline/);
});
