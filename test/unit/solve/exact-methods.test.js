import { describe, expect, it } from 'vitest';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { ComponentSearch } from '../../../src/solve/optimum/component-search.js';
import { BranchAndBound } from '../../../src/solve/optimum/exact/branch-and-bound.js';
import { rootOf } from '../../../src/solve/optimum/exact/branch.js';
import { OpenBranches } from '../../../src/solve/optimum/exact/open-branches.js';
import { OPTIMUM_JOB } from '../../../src/solve/optimum/jobs.js';
import { drive } from '../../../src/work/drive.js';
import { finish } from '../../../src/work/steps.js';
import { times } from '../objective/fields.js';
import { expectClose } from '../objective/reference.js';
import { knottedModel, poorStart } from './models.js';

const WEIGHTS = [
  { name: 'equal', isWhole: true, weigh: () => 1 },
  { name: 'whole', isWhole: true, weigh: (random) => randomBelow(random, 9) },
  { name: 'huge whole', isWhole: true, weigh: (random) => 1e12 + randomBelow(random, 1e5) },
  { name: 'tiny', isWhole: false, weigh: (random) => 1e-60 * random() },
  { name: 'nearly equal', isWhole: false, weigh: (random) => 1 + 1e-6 * random() },
  { name: 'very uneven', isWhole: false, weigh: (random) => 10 ** (24 * random() - 12) },
];
const GRADED = ['best', 'independent'].flatMap((rule) =>
  WEIGHTS.slice(-2).map(({ name, weigh }) => ({
    name: `${name}, under ${rule},`,
    isWhole: false,
    weigh,
    rule,
  })),
);

describe.each([...WEIGHTS, ...GRADED])(
  'with $name weights, from a poor start',
  ({ isWhole, weigh, rule }) => {
    const problems = times(6, (seed) => knottedModel(seededRandom(seed), weigh, rule));

    it.each([
      ['with room for its branches', 0],
      ['with no room', Infinity],
    ])('branch and bound %s has a true ceiling after every job, and ends on the optimum', (_, bytes) => {
      for (const { model, optimum } of problems) {
        const best = poorStart(model, isWhole);
        const open = new OpenBranches(rootOf(model), { bytes });
        while (open.ceiling > best.cutoff) {
          const { branches, order } = open.lend(best.cutoff) ?? {};
          if (branches) {
            open.takeBack(
              branches,
              finish(new BranchAndBound(model, best, branches, order).advance(1)),
              order,
            );
          }
          expect(best.ceilingGiven(open.ceiling)).toBeGreaterThanOrEqual(optimum * (1 - 1e-14));
        }
        expectClose(best.value, optimum);
      }
    });
  },
);

describe('a search whose branching has stalled', () => {
  /** Answers each job as if it had got nowhere, until one is for HiGHS. */
  function stall(search, mostJobs) {
    for (let count = 0; count < mostJobs; count++) {
      const job = search.nextJob();
      if (job.task.kind === 'milp') return job;
      const ceiling = 2 * search.ceiling;
      const branches = job.task.branches?.map((branch) => ({ ...branch, ceiling, depth: 1 }));
      search.absorb(job, { best: job.best, branches });
    }
    return undefined;
  }

  it.each(WEIGHTS)(
    'is handed over to HiGHS, which proves the optimum with $name weights',
    async ({ isWhole, weigh }) => {
      const { model, optimum } = knottedModel(seededRandom(1), weigh);
      const search = new ComponentSearch(0, model, poorStart(model, isWhole), { bytes: 0 });
      const job = stall(search, 1000);
      expect(search.isSolved).toBe(false);
      search.absorb(job, await drive(OPTIMUM_JOB.prepare({ models: [model], isWhole }, {})(job), {}));
      expect(search.isSolved).toBe(true);
      expect(search.ceiling).toBeGreaterThanOrEqual(optimum);
      expectClose(search.best.value, optimum);
    },
  );

  it('goes back to HiGHS only while it is well ahead', () => {
    const { model, optimum } = knottedModel(seededRandom(1), () => 1);
    const search = new ComponentSearch(0, model, poorStart(model), { bytes: 0 });
    const first = stall(search, 1000);
    search.absorb(first, { best: first.best, ceiling: optimum });
    const second = stall(search, 1000);
    expect(second.work).toBeGreaterThan(first.work);
    search.absorb(second, { best: second.best, ceiling: Infinity });
    expect(stall(search, 1000)).toBeUndefined();
    expect(search.ceiling).toBe(optimum);
  });

  it('keeps a model with strengths, which HiGHS is not given', () => {
    const { model } = knottedModel(seededRandom(1), () => 1, 'independent');
    expect(stall(new ComponentSearch(0, model, poorStart(model), { bytes: 0 }), 1000)).toBeUndefined();
  });
});
