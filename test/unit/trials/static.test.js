import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { problemOf } from '../../../src/solve/problem.js';
import { trialsCsv } from '../../../src/trials/csv.js';
import { findStaticPicks } from '../../../src/trials/static-picks.js';
import { stressInStages, stressTest } from '../../../src/trials/stress.js';
import { describePayoff, describeStress } from '../../../src/trials/wording.js';
import { paperField } from '../design/networks.js';
import { FIELD_KINDS, randomNetwork } from '../objective/fields.js';

const meansOf = (text, trials = 2000) => stressTest(readNetwork(text), { trials, meansOnly: true });

/** Greedy gets 8 with the link and 5 without. Static picks get 8. */
const PAIR = `target near weight 5; target far weight 3
  agent a { set one covers near }
  agent b { set one covers near; set two covers far }\n`;
const APART = `target p; target q; target r
  agent a { set one covers p; set two covers q }
  agent b { set one covers r }
  a -> b\n`;

function valueOf({ objective }, picks) {
  return objective.value([...new Set(picks.filter((pick) => pick !== null))]);
}

function bruteForce(problem, picks = []) {
  const strategies = problem.strategySets[picks.length];
  if (!strategies) return valueOf(problem, picks);
  return Math.max(...[null, ...strategies].map((pick) => bruteForce(problem, [...picks, pick])));
}

describe('static picks', () => {
  test.each(Object.keys(FIELD_KINDS))('%s: they are the optimum by brute force', async (kind) => {
    const problem = problemOf(randomNetwork(seededRandom(kind), kind, 4));
    const { picks, proved } = await findStaticPicks(problem);
    expect(proved).toBe(true);
    expect(valueOf(problem, picks)).toBeCloseTo(bruteForce(problem), 8);
  });

  test('failed agents still fail, and nobody steps in', async () => {
    const result = await meansOf(`${PAIR}fail agents 30%`);
    expect(Math.abs(result.static.mean - 0.7 * 8)).toBeLessThan(4 * result.static.error);
  });

  test('the text says so if they are not proved', async () => {
    const network = paperField(1, 30);
    const { proved } = await findStaticPicks(problemOf(network), { deadline: 0 });
    const result = await meansOf(PAIR, 5);
    const textOf = (staticProved) =>
      describeStress({ ...result, payoff: { ...result.payoff, staticProved } }, network).join(' ');
    expect(textOf(proved)).toMatch(/not proved/);
    expect(textOf(true)).not.toMatch(/not proved/);
  });
});

test.each([
  // If a fails and b does not, b takes the 5 in place of the 3: 0.3 × 0.7 × 2 = 0.42.
  [
    'pays',
    `${PAIR}a -> b\nfail agents 30%`,
    /^The links add 0\.4\d* ± 0\.01\d* \(7\.\d*%\) over static picks\.$/,
  ],
  ['nothing-varies', `${PAIR}a -> b`, /add nothing .* which cover as much, because nothing varies/],
  ['nothing-varies', `${PAIR}a -> b fails 100%`, /which cover 3 \(37\.5%\) more, because nothing varies/],
  [
    'no-gain',
    `${PAIR}a -> b fails 50%\nvary weight 1%`,
    /add nothing .* cover 1\.\d+ ± .* more with no radio/,
  ],
  ['no-links', PAIR, /no links, and the agents cover 3 \(37\.5%\) less than static picks/],
  ['no-overlap', `${APART}vary weight 50%`, /no two agents can overlap/],
  [
    'needless',
    `${APART}target tiny weight 1e-12\nagent c { set s covers tiny, r }\nvary weight 50%`,
    /more than static picks, but do as well without links/,
  ],
])('the leading sentence: %s', async (verdict, text, sentence) => {
  const { payoff } = await meansOf(text);
  expect(payoff.verdict).toBe(verdict);
  expect(describePayoff(payoff)).toMatch(sentence);
});

test('means alone, all at once and in stages are the same figures', async () => {
  const network = readNetwork(`${PAIR}a -> b fails 20%\nfail agents 10%\nvary weight 30%`);
  const whole = await stressTest(network, { trials: 200 });
  const means = await stressTest(network, { trials: 200, meansOnly: true });
  expect(whole).toMatchObject(means);
  expect(means).not.toHaveProperty('links');

  const shown = [];
  expect(await stressInStages(network, { trials: 200 }, (result) => shown.push(result))).toEqual(whole);
  expect(shown[0]).toEqual({ ...whole, links: [], agents: [], worthTrials: 0 });
});

test("each trial's values, as CSV", async () => {
  const result = await stressTest(readNetwork(`${PAIR}a -> b fails 100%`), { trials: 2, keepValues: true });
  const columns = ['greedy', 'static'].map((id) => ({ id, values: result[id].values }));
  expect(trialsCsv(columns)).toBe('trial,greedy,static\n0,5,8\n1,5,8\n');
});
