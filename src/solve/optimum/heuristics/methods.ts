import type { Steps } from '../../../work/steps.js';
import type { BestSolution } from '../best-solution.js';
import { slotCountOf } from '../model/cell-model.js';
import { countingUp } from '../model/lists.js';
import { Annealer, type Cooling } from './annealing.js';
import { annealDistricts } from './districts.js';
import type { Neighborhood } from './neighborhood.js';
import { improvePatches } from './patches.js';
import { recombine } from './recombination.js';
import { TabuSearch } from './tabu-search.js';
import { Xorshift } from './xorshift.js';

/** Annealing ends at this share of its first temperature, or at this share of a taken option's worth. */
const COLDEST = { ofHottest: 0.1, ofWorth: 0.002 };
/** The share of its work that a search may spend after it, on recombining its result with the best. */
const RECOMBINING_SHARE = 0.1;

export type Heuristic = { readonly seed: number } & (
  | { readonly name: 'tabu' | 'weighting'; readonly start: Uint8Array }
  /** `heat` is the first temperature, as a share of the mean worth of a taken option. */
  | { readonly name: 'annealing' | 'districts'; readonly start: Uint8Array; readonly heat: number }
  | { readonly name: 'patches' }
  | { readonly name: 'recombination'; readonly parents: readonly Uint8Array[] }
);

/** Improves `best` if it can. Returns what the search found itself, which may be worse. */
export function* searchLocally(
  method: Heuristic,
  neighborhood: Neighborhood,
  best: BestSolution,
  work: number,
): Steps<Uint8Array> {
  const before = best.isTaken;
  const found = yield* applyMethod(method, neighborhood, best, work);
  best.offer(found);
  if (method.name !== 'recombination' && method.name !== 'patches') {
    yield* recombine(neighborhood.model, best, [before, found], RECOMBINING_SHARE * work);
  }
  return found;
}

function* applyMethod(
  method: Heuristic,
  neighborhood: Neighborhood,
  best: BestSolution,
  work: number,
): Steps<Uint8Array> {
  const { model } = neighborhood;
  const random = new Xorshift(method.seed);
  const coolingFrom = (heat: number): Cooling => {
    const worth = Math.max(best.value / slotCountOf(model), 1e-300);
    return {
      hottest: heat * worth,
      coldest: Math.min(COLDEST.ofHottest * heat, COLDEST.ofWorth) * worth,
      work,
    };
  };
  switch (method.name) {
    case 'tabu':
      return yield* new TabuSearch(model, method.start, random).searchAllSwaps(work);
    case 'weighting':
      return yield* new TabuSearch(model, method.start, random).searchWithWeighting(work);
    case 'annealing': {
      const annealer = new Annealer(neighborhood, method.start, random);
      yield* annealer.cool(coolingFrom(method.heat), countingUp(annealer.taken.length));
      return annealer.isTaken;
    }
    case 'districts':
      return yield* annealDistricts(neighborhood, method.start, coolingFrom(method.heat), random);
    case 'patches':
      return yield* improvePatches(neighborhood, best, work, random);
    case 'recombination':
      yield* recombine(model, best, method.parents, work);
      return best.isTaken;
  }
}
