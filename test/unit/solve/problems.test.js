import { describe, expect, it } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { createDag } from '../../../src/model/dag.js';
import { InputError } from '../../../src/model/errors.js';
import { withLinks } from '../../../src/model/linked.js';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { analyseRuns } from '../../../src/solve/run-analysis.js';
import { runFullInformation, runGreedy } from '../../../src/solve/greedy.js';
import { findOptimum } from '../../../src/solve/optimum/find.js';
import { problemOf } from '../../../src/solve/problem.js';
import { runSynchronous } from '../../../src/solve/synchronous.js';
import { randomSite } from '../../support/sites.js';
import { times } from '../objective/fields.js';
import { expectClose } from '../objective/reference.js';

const worthOf = ({ objective }, picks) =>
  (objective.fixedValue ?? 0) + objective.value([...new Set(picks)].filter((pick) => pick !== null));

function bruteForce(problem, picks = []) {
  const own = problem.strategySets[picks.length];
  if (!own) return worthOf(problem, picks);
  return Math.max(...(own.length > 0 ? own : [null]).map((pick) => bruteForce(problem, [...picks, pick])));
}

async function expectOptimum(problem) {
  const want = bruteForce(problem);
  const { lower, upper, proved, picks } = await findOptimum(problem);
  expect(proved).toBe(true);
  expectClose(lower, want);
  expect(upper).toBeGreaterThanOrEqual(want);
  expectClose(worthOf(problem, picks), want);
  problem.strategySets.forEach((own, agent) => expect(own.length > 0 ? own : [null]).toContain(picks[agent]));
}

/** Some agents have the same strategies, some share a few, and some have none. */
function anyStrategySets(random, strategyCount) {
  const draw = () => [...new Set(times(randomBelow(random, 5), () => randomBelow(random, strategyCount)))];
  const common = draw();
  return times(5, () => (random() < 0.4 ? common : draw()));
}

describe('the optimum agrees with brute force', () => {
  it("on a user's own objective, which is no coverage", async () => {
    for (const random of times(60, seededRandom)) {
      const amounts = times(4, () => times(9, () => (random() < 0.5 ? 0 : random())));
      const value = (picks) => {
        expect(new Set(picks).size).toBe(picks.length);
        return amounts.reduce(
          (sum, row) => sum + Math.sqrt(picks.reduce((all, pick) => all + row[pick], 0)),
          0,
        );
      };
      const objective = { value, fixedValue: randomBelow(random, 2) };
      await expectOptimum({ objective, strategySets: anyStrategySets(random, 9), dag: createDag(5, []) });
    }
  });

  it.each(['best', 'independent'])('on shared sets with strengths, under overlap %s', async (rule) => {
    for (const random of times(80, seededRandom)) {
      const covers = () =>
        times(7, (target) => `t${target} (${[0.2, 0.5, 0.9, 1][randomBelow(random, 4)]})`).filter(
          (_, target) => target === 0 || random() < 0.5,
        );
      const twin = covers();
      const network = readNetwork(
        [
          `overlap ${rule}`,
          ...times(7, (target) => `target t${target} weight ${1 + randomBelow(random, 9)}`),
          ...times(
            8,
            (set) =>
              `${set === 7 ? 'fixed ' : ''}set s${set} covers ${(set < 2 ? twin : covers()).join(', ')}`,
          ),
          'agent a, b, c, d, e',
        ].join('\n'),
      );
      await expectOptimum({ ...problemOf(network), strategySets: anyStrategySets(random, 7) });
    }
  });

  it.each(['area', 'targets'])(
    'on sites with walls, zones and fixed sensors, scoring %s',
    async (objective) => {
      for (const network of times(12, (seed) => withLinks(randomSite(seed, objective), [[0, 1]]))) {
        const problem = problemOf(network);
        await expectOptimum(problem);
        const { greedy, fullInformation, optimum } = analyseRuns(network);
        for (const { value, choices } of [greedy, fullInformation, runSynchronous(problem)]) {
          expectClose(
            value,
            worthOf(
              problem,
              choices.map(({ strategy }) => strategy),
            ),
          );
        }
        expect(optimum.upper).toBeGreaterThanOrEqual(bruteForce(problem));
      }
    },
  );
});

describe('a wrong argument is an InputError', () => {
  const network = readNetwork('target t; agent a { set s covers t }');
  const problem = problemOf(network);

  it.each([
    ['nothing', undefined],
    ['no objective', { ...problem, objective: {} }],
    ['overlaps that are no function', { ...problem, objective: { value: () => 0, overlaps: [] } }],
    ['a negative fixed value', { ...problem, objective: { value: () => 0, fixedValue: -1 } }],
    ['no links', { ...problem, dag: undefined }],
    ['too few strategy sets', { ...problem, strategySets: [] }],
    ['a set that is no list', { ...problem, strategySets: [0] }],
    ['a strategy that the file lacks', { ...problem, strategySets: [[1]] }],
  ])('for a problem with %s', async (_, wrong) => {
    for (const run of [runGreedy, runFullInformation, runSynchronous]) {
      expect(() => run(wrong)).toThrow(InputError);
    }
    await expect(findOptimum(wrong)).rejects.toThrow(InputError);
  });

  it('for a wrong network or wrong options', async () => {
    expect(() => problemOf('agent a')).toThrow(InputError);
    await expect(findOptimum({ agents: 3 })).rejects.toThrow(InputError);
    await expect(findOptimum(network, { deadline: 'soon' })).rejects.toThrow(InputError);
  });
});
