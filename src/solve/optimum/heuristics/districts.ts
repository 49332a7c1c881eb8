import type { Steps } from '../../../work/steps.js';
import { lengthAt, listAt } from '../model/lists.js';
import { Annealer, type Cooling } from './annealing.js';
import type { Neighborhood } from './neighborhood.js';
import type { Xorshift } from './xorshift.js';

/** A district holds from this many taken options up to three times as many. */
const SMALLEST_DISTRICT = 6;
/** The share of rounds in which one agent moves from a district to another. */
const TRANSFER_SHARE = 0.4;
/** The work of a round, for each taken option in it and for each cell of such an option. */
const WORK_PER_CELL = 500;
const WALKS_PER_MEMBER = 20;

interface District {
  readonly taken: Set<number>;
  /** Options in and around it. */
  readonly visited: readonly number[];
}

/**
 * Anneals one district of a city at a time, and keeps the result unless it is worse. Cooling the whole city
 * leaves a fault here and there, and is slow to find how many agents each part deserves.
 */
export function* annealDistricts(
  neighborhood: Neighborhood,
  start: Uint8Array,
  cooling: Cooling,
  random: Xorshift,
): Steps<Uint8Array> {
  const annealer = new Annealer(neighborhood, start, random);
  const { taken, isTaken } = annealer;
  const { model, cellsOf } = neighborhood;
  for (let left = cooling.work; left > 0;) {
    const isTransfer = random.next() < TRANSFER_SHARE;
    const districts = Array.from({ length: isTransfer ? 2 : 1 }, () =>
      anyDistrict(neighborhood, annealer, random),
    );
    const slots = Int32Array.from(taken.keys()).filter((slot) =>
      districts.some((each) => each.taken.has(taken[slot])),
    );
    const before = { options: slots.map((slot) => taken[slot]), gained: annealer.gained };
    if (isTransfer) {
      const [from, { visited }] = districts;
      const [leaving, entering] = [from.visited[0], visited[random.below(visited.length)]];
      const isAllowed = !isTaken[entering] && model.groupOf[entering] === model.groupOf[leaving];
      if (isAllowed) annealer.force([taken.indexOf(leaving)], [entering]);
    }
    const cells = before.options.reduce((sum, option) => sum + 10 + lengthAt(cellsOf, option), 0);
    const work = Math.min(left, WORK_PER_CELL * cells);
    yield* annealer.cool({ ...cooling, work }, slots);
    if (annealer.gained < before.gained) annealer.force(slots, before.options);
    left -= work + taken.length;
  }
  return isTaken;
}

/** Grows by short random walks from the taken options that it holds so far. */
function anyDistrict(neighborhood: Neighborhood, { taken, isTaken }: Annealer, random: Xorshift): District {
  const { model, cellsOf } = neighborhood;
  const size = SMALLEST_DISTRICT + random.below(2 * SMALLEST_DISTRICT);
  const visited = [taken[random.below(taken.length)]];
  const members = new Set(visited);
  for (const member of members) {
    for (let walk = 0; walk < WALKS_PER_MEMBER && members.size < size; walk++) {
      const near = neighborhood.anyOverlapping(member, random);
      const cells = listAt(cellsOf, near);
      if (cells.length === 0) break;
      visited.push(near);
      const found = listAt(model.cells, cells[random.below(cells.length)]).find(
        (option) => isTaken[option] === 1,
      );
      if (found !== undefined) members.add(found);
    }
  }
  return { taken: members, visited };
}
