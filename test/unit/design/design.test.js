import { describe, expect, test } from 'vitest';
import { curveBaselines, designCurve } from '../../../src/design/curve.js';
import { designLinks } from '../../../src/design/design.js';
import { budgetOf } from '../../../src/design/budget/budget-of.js';
import { compareDesign } from '../../../src/design/wording.js';
import { searchBounds } from '../../../src/bounds/analyse.js';
import { readNetwork } from '../../../src/language/read.js';
import { createDag } from '../../../src/model/dag.js';
import { seededRandom } from '../../../src/model/random.js';
import { completeLinks, times } from '../objective/fields.js';
import { lengthOf, linksIn, paperField, relinked, runnerOf } from './networks.js';

const PAIR = `
  target near weight 5; target far weight 3
  agent a at (0, 0) { set one covers near }
  agent b at (3, 4) { set one covers near; set two covers far }`;
const bare = (size) => readNetwork(`agent ${times(size, (agent) => `a${agent}`).join(', ')}`);
const GOALS = [
  { kind: 'expected', links: 8 },
  { kind: 'local', links: 8 },
  { kind: 'reach', guarantee: 1 / 3, local: true },
  { kind: 'coverage', links: 8 },
  { kind: 'guarantee', links: 20, range: 0.6 },
  { kind: 'reach', guarantee: 1 / 6 },
  { kind: 'prune' },
];

describe('designLinks', () => {
  test('compares before and after', async () => {
    const design = await designLinks(readNetwork(PAIR), { kind: 'coverage', links: 3 });
    expect(design.links).toEqual([[0, 1]]);
    expect(compareDesign(design)).toEqual([
      { label: 'Guarantee', before: '1/2', after: '1/2' },
      { label: 'Local guarantee', before: '1/2', after: '1/2' },
      { label: 'Coverage', before: '5', after: '8' },
      { label: 'Mean over trials', before: '5', after: '8' },
      { label: 'Mean of static picks', before: '8', after: '8' },
      { label: 'Links', before: '0', after: '1' },
      { label: 'Rounds', before: '1', after: '2' },
    ]);
    expect(design.notes.join(' ')).toMatch(/100% of what full information.*1 of the 3 links.*tuned/);
  });

  test('turns a link round when that covers more', async () => {
    expect((await designLinks(readNetwork(`${PAIR}\nb -> a`), { kind: 'coverage' })).links).toEqual([[0, 1]]);
  });

  test.each([
    [5, 1],
    [4.999, 0],
  ])('a range of %d allows %i link between agents 5 apart', async (range, count) => {
    expect((await designLinks(readNetwork(PAIR), { kind: 'coverage', range })).links).toHaveLength(count);
  });

  test.each(GOALS)('%j gives the same true figures on every run', async (goal) => {
    const field = paperField(1, 8);
    const network = relinked(field, completeLinks(6));
    const progress = [];
    const design = await designLinks(network, goal, {
      onProgress: ({ done, total }) => progress.push(done / total),
    });
    const dag = createDag(8, design.links);
    expect(design.after).toMatchObject({
      links: dag.linkCount,
      rounds: dag.rounds,
      coverage: runnerOf(network)(design.links).value,
      guarantee: { lower: (await searchBounds(dag)).guarantee.lower },
    });
    expect(await designLinks(network, goal)).toEqual(design);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
  });

  test('permutes the agents of a guarantee design so that they cover more', async () => {
    const network = paperField(2, 30);
    const inDeclaredOrder = await designLinks(bare(30), { kind: 'guarantee', rounds: 3 });
    const { after } = await designLinks(network, { kind: 'guarantee', rounds: 3 });
    expect(after).toMatchObject({ links: 30, rounds: 3, guarantee: { lower: 1 / 11 } });
    expect(after.coverage).toBeGreaterThan(runnerOf(network)(inDeclaredOrder.links).value);
    expect(compareDesign(inDeclaredOrder).map(({ label }) => label)).toEqual([
      'Guarantee',
      'Links',
      'Rounds',
    ]);
  });

  test.each(GOALS.filter(({ kind }) => kind !== 'prune'))(
    "%j keeps to an in-degree and to the file's links",
    async (goal) => {
      const own = completeLinks(8).map((link) => link.toReversed());
      const { links } = await designLinks(relinked(paperField(1, 8), own), {
        ...goal,
        inDegree: 2,
        existing: true,
      });
      expect(links).not.toEqual([]);
      expect(own).toEqual(expect.arrayContaining(links));
      expect(Math.max(...createDag(8, links).sees.map((seen) => seen.length))).toBeLessThanOrEqual(2);
    },
  );

  test('warns when the new links drop a required guarantee', async () => {
    const network = readNetwork(`require guarantee 1/2\n${PAIR}\nagent c\nclique a, b, c`);
    expect((await designLinks(network, { kind: 'prune' })).notes.at(-1)).toMatch(
      /requires a guarantee of 1\/2/,
    );
  });

  test("past its deadline it says so, and keeps the coverage of the file's links", async () => {
    const { before, after, notes } = await designLinks(paperField(1), { kind: 'coverage' }, { deadline: 0 });
    expect(after.coverage).toBeCloseTo(before.coverage, 12);
    expect(notes.at(-1)).toMatch(/stopped early/);
  });

  test('a cancellation gets its turn during the search, and the budget still holds', async () => {
    const controller = new AbortController();
    const onProgress = ({ done }) => done > 10 && setTimeout(() => controller.abort());
    const options = { signal: controller.signal, onProgress };
    const { links, notes } = await designLinks(paperField(1, 200), { kind: 'coverage', links: 9 }, options);
    expect(links.length).toBeLessThanOrEqual(9);
    expect(notes.at(-1)).toMatch(/stopped early/);
  });

  test.each([
    ['agent a, b', { kind: 'coverage' }, /No agent has a strategy/],
    ['agent a, b', { kind: 'prune' }, /No agent has a strategy/],
    [`${PAIR}\nagent "no place"`, { kind: 'guarantee', range: 1 }, /"no place" has none/],
    [PAIR, { kind: 'coverage', links: -1 }, /links must be a whole number/],
    [PAIR, { kind: 'guarantee', rounds: 1.5 }, /rounds must be a whole number/],
    [PAIR, { kind: 'expected', inDegree: -1 }, /in-degree must be a whole number/],
    [PAIR, { kind: 'speed' }, /one of expected, .*coverage/],
    ['agent a, b', { kind: 'local' }, /No agent has a strategy/],
    [PAIR, { kind: 'coverage', range: NaN }, /range must be/],
    [PAIR, { kind: 'reach', guarantee: NaN }, /between 0 and 1/],
    [PAIR, { kind: 'reach', guarantee: 0.6 }, /more than 1\/2/],
  ])('refuses %j for %j', async (text, goal, message) => {
    await expect(designLinks(readNetwork(text), goal)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });
});

test('the index of positions finds just the agents in range', () => {
  const random = seededRandom('range');
  const agents = times(200, () => ({ position: { x: random(), y: random() } }));
  const { nearby } = budgetOf({ range: 0.15 }, createDag(200, []), { agents });
  for (const agent of agents.keys()) {
    const isNear = (other) => other !== agent && lengthOf({ agents }, [agent, other]) <= 0.15;
    expect(nearby(agent)).toEqual([...agents.keys()].filter(isNear));
  }
});

describe('designCurve', () => {
  test('each point is true, and buys more than the one before', async () => {
    const network = { ...paperField(3, 10), requiredGuarantee: 0.1 };
    const reports = [];
    const points = await designCurve(network, { onProgress: (soFar) => reports.push(soFar) });
    expect(reports[0]).toHaveLength(1);
    expect(reports.at(-1)).toEqual(points);
    for (const { links, summary } of points) expect(summary.coverage).toBe(runnerOf(network)(links).value);

    const merits = {
      coverage: (summary) => summary.expected.mean,
      guarantee: (summary) => summary.guarantee.lower,
    };
    for (const [kind, merit] of Object.entries(merits)) {
      const summaries = points.filter((point) => point.kind === kind).map(({ summary }) => summary);
      expect(summaries.length).toBeGreaterThanOrEqual(5);
      expect(summaries[0].links).toBe(0);
      summaries.slice(1).forEach((summary, before) => {
        expect(summary.links).toBeGreaterThan(summaries[before].links);
        expect(merit(summary)).toBeGreaterThan(merit(summaries[before]));
      });
    }
    expect(points.at(-1).links).toHaveLength(linksIn(network).length);
    expect((await curveBaselines(relinked(network, points[2].links))).own).toEqual(
      points[2].summary.expected,
    );
  });

  test('without a required guarantee it has defaults, and starts at static picks', async () => {
    const network = paperField(3, 6);
    const [first] = await designCurve(network);
    expect(first).toMatchObject({ kind: 'coverage', links: [], defaults: expect.any(Array) });
    expect(first.summary.expected.mean).toBeCloseTo((await curveBaselines(network)).static.mean, 9);
  });

  test('a file without strategies has only designs for the guarantee', async () => {
    const points = await designCurve(bare(20));
    expect(new Set(points.map(({ kind }) => kind))).toEqual(new Set(['guarantee']));
    expect(points.at(-1).summary).toEqual({
      links: 190,
      rounds: 20,
      guarantee: expect.objectContaining({ lower: 1 / 2 }),
    });
  });

  test('it ends with the points that it has when it is cancelled', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    expect(await designCurve(paperField(3, 12), options)).toHaveLength(1);
  });
});
