import { describe, expect, it } from 'vitest';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { highs } from '../../../src/work/highs.js';
import { BranchAndBound } from '../../../src/solve/optimum/branch-and-bound.js';
import { ComponentSearch } from '../../../src/solve/optimum/component-search.js';
import { filled } from '../../../src/solve/optimum/cover.js';
import { Incumbent } from '../../../src/solve/optimum/incumbent.js';
import { NeighborhoodSearch } from '../../../src/solve/optimum/neighborhoods.js';
import { times } from '../objective/fields.js';
import { expectClose } from '../objective/reference.js';
import { finish, knottedCover } from './covers.js';

const WEIGHTS = [
  { name: 'equal', isWhole: true, weigh: () => 1 },
  { name: 'whole', isWhole: true, weigh: (random) => randomBelow(random, 9) },
  { name: 'huge whole', isWhole: true, weigh: (random) => 1e12 + randomBelow(random, 1e5) },
  { name: 'tiny', isWhole: false, weigh: (random) => 1e-14 * random() },
  { name: 'nearly equal', isWhole: false, weigh: (random) => 1 + 1e-6 * random() },
  { name: 'very uneven', isWhole: false, weigh: (random) => 10 ** (24 * random() - 12) },
];

describe.each(WEIGHTS)('with $name weights, from a poor start', ({ isWhole, weigh }) => {
  const problems = times(25, (seed) => knottedCover(seededRandom(seed), weigh));
  const poorStart = (cover) => filled(cover, new Uint8Array(cover.ids.length));

  it('branch and bound has a true ceiling at every pause, and ends on the optimum', () => {
    for (const { cover, optimum } of problems) {
      const best = new Incumbent(cover, poorStart(cover), isWhole);
      const search = new BranchAndBound(cover, best);
      const ceilings = Array.from(search.advance(Infinity), () => best.ceilingGiven(search.ceiling));
      ceilings.push(best.ceilingGiven(search.ceiling));
      expect(ceilings.filter((ceiling) => !(ceiling >= optimum * (1 - 1e-14)))).toEqual([]);
      expectClose(best.value, optimum);
      expectClose(ceilings.at(-1), optimum);
    }
  });

  it('searching patches reaches the optimum', () => {
    for (const { cover, optimum } of problems.slice(0, 2)) {
      const best = new Incumbent(cover, poorStart(cover), isWhole);
      finish(new NeighborhoodSearch(cover, best, seededRandom(1)).improve(best.isTaken, 2e6));
      expectClose(best.value, optimum);
    }
  });

  it('HiGHS proves the optimum with a true ceiling', async () => {
    const solver = await highs();
    for (const { cover, optimum } of problems.slice(0, 2)) {
      const search = new ComponentSearch({ cover }, poorStart(cover), isWhole);
      search.tryMilp(solver, Infinity, () => search.ceiling >= optimum);
      expect(search.ceiling).toBeGreaterThanOrEqual(optimum);
      expectClose(search.ceiling, optimum);
      expectClose(search.best.value, optimum);
    }
  });
});
