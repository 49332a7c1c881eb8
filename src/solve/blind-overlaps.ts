import { capabilitiesOf } from '../objective/capabilities.js';
import type { OverlapIndex } from '../objective/overlap-index.js';
import type { Decider } from './decider.js';
import { picksOf } from './greedy.js';
import type { PickSet } from './pick-set.js';
import type { Problem } from './problem.js';
import type { BlindOverlap, Choice, Run } from './results.js';

const MOST_LISTED = 5;
/** In a large crowd each agent measures only its share of this many, or the work would grow with its square. */
const MEASURES_IN_ALL = 20_000;
/** Beside a strategy this many times larger, an overlap would drown in the rounding of that one's gain. */
const MUCH_LARGER = 1e4;

/** For each agent, the earlier agents that it does not see and that took most from the gain that it saw. */
export function findBlindOverlaps(problem: Problem, decider: Decider, run: Run): BlindOverlap[][] {
  const picks = picksOf(run);
  const result = picks.map((): BlindOverlap[] => []);
  const earlier = capabilitiesOf(problem.objective).createOverlapIndex();
  const pickedBy = new Map<number, number[]>();
  const scratch = decider.createPickSet();
  const mostRivals = Math.max(MOST_LISTED + 3, MEASURES_IN_ALL / picks.length);

  for (const choice of run.choices) {
    const { agent, strategy } = choice;
    if (strategy === null) continue;
    const noise = decider.tieToleranceAmong([strategy]) * decider.standAloneValue(strategy);
    if (choice.seenGain - choice.trueGain > noise) {
      const seenPicks = problem.dag.sees[agent].map((seen) => picks[seen]);
      const rivals = unseenRivals(strategy, earlier, new Set(seenPicks), mostRivals);
      if (pickedBy.has(strategy)) rivals.unshift(strategy);
      const overlaps = measureOverlaps({ ...choice, strategy }, seenPicks, rivals, decider, scratch);
      result[agent] = rivals
        .flatMap((rival, at) =>
          (pickedBy.get(rival) ?? []).map((other) => ({ agent: other, overlap: overlaps[at] })),
        )
        .filter(({ overlap }) => overlap > noise)
        .sort((a, b) => b.overlap - a.overlap || a.agent - b.agent)
        .slice(0, MOST_LISTED);
    }
    const known = pickedBy.get(strategy);
    if (!known) {
      pickedBy.set(strategy, [agent]);
      earlier.add(strategy);
    } else if (known.length < MOST_LISTED) {
      known.push(agent);
    }
  }
  return result;
}

function unseenRivals(
  pick: number,
  earlier: OverlapIndex,
  seen: ReadonlySet<number | null>,
  most: number,
): number[] {
  const rivals: number[] = [];
  earlier.some(pick, (other) => !seen.has(other) && rivals.push(other) >= most);
  return rivals;
}

/** A rival takes from the pick's gain just what the pick takes from the rival's, which is quicker to find. */
function measureOverlaps(
  { strategy, seenGain }: Choice & { strategy: number },
  seenPicks: readonly (number | null)[],
  rivals: readonly number[],
  decider: Decider,
  scratch: PickSet,
): number[] {
  const isMuchLarger = (rival: number): boolean =>
    decider.standAloneValue(rival) > MUCH_LARGER * decider.standAloneValue(strategy);
  scratch.reset(seenPicks);
  const before = rivals.map((rival) => (isMuchLarger(rival) ? 0 : scratch.gain(rival)));
  scratch.add(strategy);
  const after = rivals.map((rival) => (isMuchLarger(rival) ? 0 : scratch.gain(rival)));
  return rivals.map((rival, at) => {
    if (!isMuchLarger(rival)) return Math.min(seenGain, before[at] - after[at]);
    scratch.reset([...seenPicks, rival]);
    return seenGain - scratch.gain(strategy);
  });
}
