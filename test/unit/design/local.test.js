import { describe, expect, test } from 'vitest';
import { budgetOf } from '../../../src/design/budget/budget-of.js';
import { linksForLocalGuarantee, proposeLocal, proposeLocalReach } from '../../../src/design/local/index.js';
import { searchBlindRivals } from '../../../src/local/analyse.js';
import { createDag, linksOf } from '../../../src/model/dag.js';
import { seededRandom } from '../../../src/model/random.js';
import { allPairs, randomDag, ring, upTo } from '../../support/graphs.js';
import { fieldOfRivals, localField, mostBlindAmong } from '../local/networks.js';

const unlinked = (field) => createDag(field.agents.length, []);

function taskFor(field, budget = {}, own = unlinked(field), stop = {}) {
  return {
    field,
    problem: { dag: own },
    before: {},
    budget: budgetOf(budget, own, field),
    kept: budget.existing ? undefined : own,
    stop,
    onShare() {},
  };
}

/** Holds a proposal to its budget and to its claim. */
async function checked(task, proposing) {
  const { dag, localPromise, notesOn } = await proposing;
  const { blind } = await searchBlindRivals(task.field, dag);
  expect(task.budget.fits(dag, task.kept)).toBe(true);
  expect(1 / (blind.upper + 1)).toBeGreaterThanOrEqual(localPromise);
  return {
    dag,
    k: blind.upper,
    notes: notesOn({ links: dag.linkCount, localGuarantee: localPromise }).join(' '),
  };
}

const reach = (task, k) => checked(task, proposeLocalReach(task, 1 / (k + 1)));
const best = (field, budget, own) => {
  const task = taskFor(field, budget, own);
  return checked(task, proposeLocal(task, budget));
};

/** The fewest of the pairs that leave k blind rivals at most, by trying each pair of a group that has none. */
function fewestByBranching(size, sets, k) {
  const subsets = (agents, count) =>
    count === 0
      ? [[]]
      : agents.flatMap((agent, at) =>
          subsets(agents.slice(at + 1), count - 1).map((rest) => [agent, ...rest]),
        );
  const groups = sets
    .flatMap((agents) => subsets(agents, k + 1))
    .map((group) => subsets(group, 2).map(([a, b]) => a * size + b));
  const canHit = (left, links) =>
    left.length === 0 ||
    (links > 0 &&
      left[0].some((pair) =>
        canHit(
          left.filter((group) => !group.includes(pair)),
          links - 1,
        ),
      ));
  return upTo(size * size).find((links) => canHit(groups, links));
}

describe('--reach --local', () => {
  test('adds as few links as trying every choice does, and says so', async () => {
    for (const seed of upTo(12)) {
      const random = seededRandom(seed);
      const sets = upTo(4).map(() => upTo(7).filter(() => random() < 0.55));
      const k = 1 + (seed % 3);
      const fewest =
        k === 1
          ? allPairs(7).filter((pair) => sets.some((set) => pair.every((agent) => set.includes(agent))))
              .length
          : fewestByBranching(7, sets, k);
      const { dag, notes } = await reach(taskFor(fieldOfRivals(7, sets)), k);
      expect(dag.linkCount).toBe(fewest);
      if (fewest > 0) expect(notes).toMatch(/proved to be the least/);
    }
  });

  test('splits a crowd into even cliques, in the fewest rounds', async () => {
    const { dag, notes } = await reach(taskFor(fieldOfRivals(60, [upTo(60)])), 6);
    expect([dag.linkCount, dag.rounds, notes]).toEqual([6 * 45, 10, expect.stringMatching(/proved/)]);
  });

  test("keeps the file's links, also those out of range", async () => {
    const field = fieldOfRivals(8, [upTo(4), [3, 4, 5, 6]]);
    const own = createDag(8, [
      [7, 0],
      [2, 1],
    ]);
    const { dag } = await proposeLocalReach(taskFor(field, { range: 3 }, own), 1 / 2);
    expect(linksOf(dag)).toEqual(expect.arrayContaining(linksOf(own)));
    expect(dag.linkCount).toBe(13);
  });

  test("chooses among the file's links, also where only an odd ring will do", async () => {
    const field = fieldOfRivals(7, [upTo(5)]);
    const { dag } = await reach(taskFor(field, { existing: true }, createDag(7, [...ring(5), [5, 6]])), 2);
    expect(linksOf(dag)).toEqual(linksOf(createDag(7, ring(5))));
  });

  test.each([
    { rounds: 3 },
    { inDegree: 2 },
    { rounds: 3, inDegree: 2 },
    { range: 0.4 },
    { existing: true, rounds: 4 },
  ])('keeps to the budget %j', async (budget) => {
    const own = budget.existing ? randomDag(20, 0.9, 1) : undefined;
    const { dag } = await reach(taskFor(localField(20, 0.1, 3), budget, own), 2);
    expect(dag.linkCount).toBeGreaterThan(5);
  });

  test.each([
    [{ links: 5 }, 1 / 3, /at least 6 links, and the budget is 5/],
    [{ rounds: 2 }, 1 / 3, /6 agents can cover target t0, so it takes at least 3 rounds/],
    [{ inDegree: 1 }, 1 / 3, /an in-degree of 2/],
    [{ range: 1 }, 1 / 3, /Agents a\d, a\d and a\d can cover target t0, and they are out of range/],
    [{ existing: true }, 1 / 3, /no link among them/],
    [{}, 0.6, /more than 1\/2/],
  ])('says why %j cannot reach %d', async (budget, required, why) => {
    const task = taskFor(fieldOfRivals(6, [upTo(6)]), budget);
    await expect(proposeLocalReach(task, required)).rejects.toMatchObject({
      code: 'unreachable',
      message: expect.stringMatching(why),
    });
    expect(await linksForLocalGuarantee(task, required)).toBeUndefined();
  });

  test('says when it was stopped', async () => {
    const task = taskFor(fieldOfRivals(6, [upTo(6)]), {}, undefined, { signal: AbortSignal.abort() });
    await expect(proposeLocalReach(task, 1 / 3)).rejects.toMatchObject({ code: 'stopped' });
  });
});

describe('--for local', () => {
  const crowd = fieldOfRivals(14, [upTo(12)]);

  test.each([
    [{}, 1, 66],
    [{ links: 30 }, 2, 30],
    [{ links: 29 }, 3, 18],
    [{ rounds: 3 }, 4, 12],
    [{ inDegree: 1 }, 6, 6],
    [{ range: 2 }, 4, 12],
    [{ links: 0 }, 12, 0],
  ])("gives Turán's graph within %j", async (budget, k, links) => {
    const design = await best(crowd, budget);
    expect([design.k, design.dag.linkCount]).toEqual([k, links]);
    expect(design.notes).toMatch(/No links within the budget leave fewer/);
  });

  test("gets from the file's own links all that they can show", async () => {
    for (const seed of upTo(5)) {
      const own = randomDag(14, 0.5, seed);
      expect((await best(crowd, { existing: true }, own)).k).toBe(mostBlindAmong(own, upTo(12)));
    }
  });

  test('takes the exact worst case of a few agents where that promises more', async () => {
    const task = taskFor(fieldOfRivals(3, [upTo(3)]), { links: 2 });
    expect((await proposeLocal(task, {})).localPromise).toBe(1 / 2);
  });
});
