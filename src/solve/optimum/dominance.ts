import type { Cover } from './cover.js';
import { rankedAt } from './ranges.js';
import { DROPPED, OPEN, restrict, type Restriction } from './restrict.js';
import type { Steps } from '../../work/steps.js';

/** Equal areas differ by this much, which is far less than an interval allows for rounding. */
const NOISE = 1e-13;
/** Another pass is made only after one that removed this share of the options. */
const WORTHWHILE = 0.002;

/** Drops each option that covers no more, at best, than enough others of its group do at worst. */
export function dropDominated(cover: Cover, verdicts: Uint8Array): void {
  const { groupStart, capacity, ownWeights, cells, weights } = cover;
  const atBest = ownWeights.slice();
  for (let cell = 0; cell < weights.length; cell++) {
    for (let at = cells.start[cell]; at < cells.start[cell + 1]; at++) {
      atBest[cells.items[at]] += weights[cell];
    }
  }
  for (let group = 0; group < capacity.length; group++) {
    const [first, end] = [groupStart[group], groupStart[group + 1]];
    const sure = rankedAt(ownWeights, first, end, capacity[group]);
    // The options that are sure of that much must stay; of several that tie, just enough to fill the group.
    let places = capacity[group];
    for (let option = first; option < end; option++) if (ownWeights[option] > sure) places--;
    for (let option = first; option < end; option++) {
      if (ownWeights[option] > sure || (ownWeights[option] === sure && places-- > 0)) continue;
      const isDominated = atBest[option] - sure <= Math.min(NOISE * sure, 0.5);
      if (isDominated && verdicts[option] === OPEN) verdicts[option] = DROPPED;
    }
  }
}

/** Settles all that needs no search. Each pass leaves more cells to one group, which helps the next. */
export function* simplify(cover: Cover): Steps<Pick<Restriction, 'cover' | 'secured' | 'taken'>> {
  const taken: number[] = [];
  let secured = 0;
  let verdicts = new Uint8Array(cover.ids.length);
  for (let pass = 0; ; pass++) {
    const rest = restrict(cover, verdicts);
    const removed = 1 - rest.cover.ids.length / cover.ids.length;
    cover = rest.cover;
    secured += rest.secured;
    for (const id of rest.taken) taken.push(id);
    if (cover.ids.length === 0 || (pass > 0 && removed < WORTHWHILE)) return { cover, secured, taken };
    yield;
    verdicts = new Uint8Array(cover.ids.length);
    dropDominated(cover, verdicts);
    yield;
  }
}
