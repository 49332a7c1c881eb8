import { type Oracle, picksAmong } from './oracle.js';

/** Up to this many seen agents, trying each is quicker than looking up which of them matter. */
const FEW = 4;
const MANY_STRATEGIES = 16;
/** The most subsets that are tried for one agent, in search of a smaller one than dropping links leaves. */
const MOST_SUBSETS = 2000;

/** An agent that is to keep its pick while it sees fewer of the others, whose picks stay as they are. */
export interface Viewer {
  readonly oracle: Oracle;
  readonly picks: ArrayLike<number>;
  readonly agent: number;
  readonly pick: number;
}

/** Drops seen agents until none can go without a change of pick. Those that stand first go first. */
export function dropNeedless(viewer: Viewer, seen: readonly number[]): readonly number[] {
  if (seen.length === 0 || keepsPick(viewer, [])) return [];
  let kept = seen.length > FEW ? relevantOf(viewer, seen) : seen;
  for (let run = kept.length >> 2; run > 1; run >>= 2) kept = dropRuns(viewer, kept, run);

  // Seeing less is not monotone: a link can be needed only to outweigh another that has since gone.
  for (let before = Infinity; kept.length > 1 && kept.length < before;) {
    before = kept.length;
    kept = dropRuns(viewer, kept, 1);
  }
  return kept;
}

/**
 * A smaller part of `seen` than `known` with the same pick, the smallest if there are not too many to try.
 */
export function smallestPart(
  viewer: Viewer,
  seen: readonly number[],
  known: readonly number[],
): readonly number[] {
  if (known.length <= 1) return known;
  const candidates = relevantOf(viewer, seen);
  let tries = 0;
  for (let size = 1; size < known.length; size++) {
    for (const part of subsetsOf(candidates, size)) {
      if (++tries > MOST_SUBSETS || viewer.oracle.effort.isOver()) return known;
      if (keepsPick(viewer, part)) return part;
    }
  }
  return known;
}

function keepsPick({ oracle, agent, picks, pick }: Viewer, seen: readonly number[]): boolean {
  return oracle.pickOf(agent, seen, picks) === pick;
}

/**
 * A quick test for agents with many strategies: without the link, would the viewer take the hidden agent's
 * pick?
 */
function wouldCopy({ oracle, agent, picks, pick }: Viewer, hidden: number, seen: readonly number[]): boolean {
  if (oracle.problem.strategySets[agent].length < MANY_STRATEGIES) return false;
  return oracle.prefers(agent, picks[hidden], pick, picksAmong(seen, picks));
}

/** One agent for each pick that can change a gain of the viewer. */
function relevantOf({ oracle, agent, picks }: Viewer, seen: readonly number[]): readonly number[] {
  const pending = new Map(seen.map((other) => [picks[other], other]));
  const relevant = new Set<number>();
  oracle.effort.visit(10 * seen.length);
  for (const strategy of oracle.problem.strategySets[agent]) {
    if (pending.size === 0) break;
    if (oracle.effort.isOver()) return seen;
    for (const pick of oracle.overlapsOf(strategy) ?? [...pending.keys()]) {
      const other = pending.get(pick);
      if (other === undefined) continue;
      relevant.add(other);
      pending.delete(pick);
    }
  }
  return seen.filter((other) => relevant.has(other));
}

function dropRuns(viewer: Viewer, seen: readonly number[], run: number): readonly number[] {
  let kept = seen;
  for (let at = 0; at < kept.length && !viewer.oracle.effort.isOver();) {
    const fewer = kept.toSpliced(at, run);
    if (!wouldCopy(viewer, kept[at], fewer) && keepsPick(viewer, fewer)) kept = fewer;
    else at += run;
  }
  return kept;
}

function* subsetsOf(items: readonly number[], size: number): Generator<number[]> {
  if (size > items.length) return;
  const places = Array.from({ length: size }, (_, place) => place);
  for (;;) {
    yield places.map((place) => items[place]);
    const last = places.findLastIndex((place, at) => place < items.length - size + at);
    if (last < 0) return;
    places[last]++;
    for (let at = last + 1; at < size; at++) places[at] = places[at - 1] + 1;
  }
}
