import { describe, expect, test } from 'vitest';
import { ownPicksOf, reportCoverage } from '../../../src/coverage/report.js';
import { judgeCoverage } from '../../../src/coverage/requirements.js';
import { parseDocument } from '../../../src/language/document.js';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { fieldObjectiveOf } from '../../../src/objective/field-objective.js';
import { placeSensors } from '../../../src/placing/place.js';
import { printNewAgents } from '../../../src/placing/text.js';

const ROOM = 'region rect (0, 0) (20, 10) walled\n';
const TWO_ROOMS = `${ROOM}wall (12, 0) (12, 10)\n`;
const ALL = { cover: 1, radius: 100, mount: 'corners' };

/** The placement, with what its text gives when it is read and run anew. */
async function place(text, request, options) {
  const placement = await placeSensors(readNetwork(text), request, options);
  const placedText = `${text}\n${printNewAgents(placement).join('\n')}`;
  expect(parseDocument(placedText).diagnostics).toEqual([]);
  const network = readNetwork(placedText);
  const picks = ownPicksOf(network);
  const report = reportCoverage(network, picks);
  expect(judgeCoverage(network, report).filter(({ isMet }) => !isMet)).toEqual([]);
  const share = report.whole.seen / report.whole.total;
  expect(share).toBeCloseTo(placement.share, 9);
  expect(share).toBeGreaterThanOrEqual((request.cover ?? 0) - 1e-9);
  return { ...placement, network, picks, report };
}

const proved = (count) => ({ lower: count, upper: count, sampled: false });

/** Chvátal's comb: no point sees the tips of two teeth. */
function comb(teeth, at = (x, y) => `(${x}, ${y})`) {
  const top = Array.from({ length: teeth }, (_, tooth) => [
    at(4 * tooth, 1),
    at(4 * tooth + 0.5, 9),
    at(4 * tooth + 1, 1),
  ]);
  return `region polygon ${top.flat().join(' ')} ${at(4 * teeth - 3, 0)} ${at(0, 0)} walled`;
}

describe('the fewest for all of the ground', () => {
  test.each([
    ['a room', ROOM, 1],
    ['two rooms', TWO_ROOMS, 2],
    ['four rooms that meet at a crossing', `${TWO_ROOMS}wall (0, 4) (20, 4)`, 4],
    ['a room round a pillar', `${ROOM}obstacle rect (8, 4) (12, 6)`, 2],
    ['a comb', comb(5), 5],
    [
      'a turned comb, surveyed',
      comb(4, (x, y) => `(${5e5 + 0.6 * x - 0.8 * y}, ${5e6 + 0.8 * x + 0.6 * y})`),
      4,
    ],
    ['a room that is seen already', `${TWO_ROOMS}agent sensor1 at (1, 1) { disk d radius 30 }`, 1],
    ['a room that is seen weakly', `${TWO_ROOMS}fixed disk d at (1, 1) radius 30 strength 0.9`, 2],
  ])('%s', async (_, text, fewest) => {
    const { count, summary } = await place(text, ALL);
    expect(count).toEqual(proved(fewest));
    expect(summary).toContain('proved to be the fewest, among all corners');
  });

  test('a right-angled camera fills a slanted corner', async () => {
    const text = 'region polygon (0, 0) (4, 3) (1, 7) (-3, 4) walled';
    expect((await place(text, { ...ALL, angle: 90, mount: 'walls' })).count).toEqual(proved(1));
  });
});

describe('against every subset of shared strategies', () => {
  function* subsetsOf(size) {
    for (let bits = 0; bits < 2 ** size; bits++) {
      yield [...Array(size).keys()].filter((at) => (bits >> at) & 1);
    }
  }

  function sitesOf(seed) {
    const random = seededRandom(seed);
    const point = () => `(${(20 * random()).toFixed(1)}, ${(10 * random()).toFixed(1)})`;
    const lines = [ROOM, 'wall (12, 2) (11, 8)', `fixed disk old at ${point()} radius 3 strength 0.5`];
    if (seed % 2 === 0) lines.push('overlap best');
    for (let target = 0; seed % 3 > 0 && target < 30; target++) {
      lines.push(`target t${target} at ${point()} weight ${1 + (target % 4)}`);
    }
    for (let site = 0; site < 8; site++) {
      lines.push(`disk s${site} at ${point()} radius 5 strength ${seed > 3 ? 1 : 0.6 + (site % 5) / 10}`);
    }
    return lines.join('\n');
  }

  test.each([1, 2, 3, 4, 5, 6])('seed %d', async (seed) => {
    const text = sitesOf(seed);
    const objective = fieldObjectiveOf(readNetwork(text));
    const mostWith = new Array(9).fill(0);
    for (const subset of subsetsOf(8)) {
      const share =
        (objective.fixedValue + objective.value(subset.map((site) => site + 1))) / objective.total;
      mostWith[subset.length] = Math.max(mostWith[subset.length], share);
    }
    expect((await place(text, { count: 3 })).share).toBeCloseTo(mostWith[3], 9);
    expect((await place(text, { cover: mostWith[3] })).count).toEqual(proved(3));
    expect((await place(text, { cover: mostWith[3] + 1e-6 })).count).toEqual(proved(4));
  });
});

describe("the file's own terms", () => {
  const ZONED = `${TWO_ROOMS}zone small rect (12, 0) (20, 10)`;
  const xOfOnly = ({ network }) =>
    network.agents.map(({ position, facing }) => position.x + Math.sin((facing * Math.PI) / 180));

  test('a count goes where the weight is', async () => {
    const request = { ...ALL, cover: undefined, count: 1 };
    expect(xOfOnly(await place(ZONED, request))[0]).toBeLessThan(12);
    expect(xOfOnly(await place(`${ZONED} weight 2`, request))[0]).toBeGreaterThan(12);
    expect(xOfOnly(await place(`${ZONED}\nrequire coverage 50% in small`, request))[0]).toBeGreaterThan(12);
  });

  test("a zone's requirement is met beside the share", async () => {
    const { count } = await place(`${ZONED}\nrequire coverage 100% in small`, { ...ALL, cover: 0.5 });
    expect(count).toEqual(proved(2));
  });

  test('no view, chosen or not, sees a private zone', async () => {
    const text = `${ROOM}wall (15, 0) (15, 4); wall (15, 6) (15, 10)\nzone wc rect (15, 0) (20, 10)\nrequire unseen wc`;
    const { network, picks } = await place(
      text,
      { count: 2, radius: 12, angle: 60, bearings: 3 },
      { deadline: 0 },
    );
    expect(network.agents.map(({ strategies }) => strategies.length)).toEqual([3, 3]);
    expect(picks).toEqual(network.agents.map((agent) => agent.default));
    expect(reportCoverage(network, [...network.strategies.keys()]).intrusions).toEqual([]);
  });

  test('targets are covered from walls, or from anywhere', async () => {
    const text = `${TWO_ROOMS}target a at (11, 5), b at (13, 5), c at (10.5, 5.5)`;
    expect((await place(text, { cover: 1, radius: 2, angle: 60 })).count).toEqual(proved(2));
    expect(
      (
        await place('target a at (0, 0), b at (1, 0), c at (9, 9)', {
          cover: 1,
          radius: 1,
          mount: 'anywhere',
        })
      ).count,
    ).toEqual(proved(2));
  });

  test('nothing is added where nothing is needed', async () => {
    const { count } = await place(`${ROOM}fixed disk d at (1, 1) radius 30`, ALL);
    expect(count).toEqual(proved(0));
  });
});

test('with no time, a placement is still made, and its bound is true', async () => {
  const { count } = await place(comb(5), ALL, { deadline: 0 });
  expect(count.lower).toBeLessThanOrEqual(5);
  expect(count.upper).toBeGreaterThanOrEqual(5);
});

test('a bound on sample points is never called a proof', async () => {
  const { count, summary } = await place(comb(2), { cover: 0.9, radius: 100, angle: 45, mount: 'corners' });
  expect(count.sampled).toBe(true);
  expect(summary).toMatch(/estimate/);
  expect(summary).not.toMatch(/proved/);
});

test.each([
  ['', { cover: 1, radius: 1 }, 'no-region', /no region/],
  ['region rect (0, 0) (5, 5)', { cover: 1, radius: 1 }, 'no-mounts', /no wall to mount/],
  [ROOM, { cover: 1 }, 'no-candidates', /no shared strategies/],
  [
    ROOM,
    { ...ALL, radius: 4 },
    'coverage-unreachable',
    /25.1% can be reached.*an area of 149.7 around \(10, 5\)/,
  ],
  [
    `${ROOM}target near at (1, 1), far at (10, 5)`,
    { cover: 1, radius: 2 },
    'coverage-unreachable',
    /50% can.*sees far\./,
  ],
  [
    `${TWO_ROOMS}require coverage 100%`,
    { ...ALL, cover: undefined, count: 1 },
    'coverage-not-met',
    /fewest found are 2/,
  ],
  [ROOM, { radius: 1 }, 'bad-argument', /either 'cover' or 'count'/],
  [ROOM, { cover: 95, radius: 1 }, 'bad-argument', /from 0 to 1, not 95/],
])('refuses %j with %j', async (text, request, code, message) => {
  const error = await placeSensors(readNetwork(text), request).catch((thrown) => thrown);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
});
