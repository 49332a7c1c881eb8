import { createDag, type Dag, type Link, linksOf } from '../../model/dag.js';
import { areEqual, Decider } from '../../solve/decider.js';
import { matchOf, play } from '../../solve/protocols/run.js';
import type { Problem } from '../../solve/problem.js';
import type { Effort } from '../../work/effort.js';

/** About what a run costs for each agent and each message, as most of its gains are remembered. */
const VISITS_PER_DECISION = 400;

/**
 * Fewer links with the same picks, under any protocol and defaults. A pick may there rest on earlier sweeps or bids,
 * so no agent is a problem of its own: each try plays the whole team. It drops long runs of links first.
 */
export async function pruneByPlaying(
  problem: Problem,
  effort: Effort,
): Promise<{ dag: Dag; isMinimal: boolean }> {
  const match = matchOf(problem, new Decider(problem));
  const { picks } = play(match);
  const { size } = problem.dag;
  let links = linksOf(problem.dag);
  const keepsPicks = (rest: readonly Link[]): boolean => {
    const outcome = play({ ...match, dag: createDag(size, rest) });
    effort.visit(VISITS_PER_DECISION * (size + outcome.messages));
    return areEqual(outcome.picks, picks);
  };

  function* runsToTry(): Generator<Link[]> {
    for (let length = links.length; length >= 1;) {
      const before = links;
      for (let at = 0; at < before.length; at += length) yield before.slice(at, at + length);
      // Single links are tried until none can go, since one may be needed only to outweigh another.
      if (length > 1 || links === before) length >>= 1;
    }
  }
  const isMinimal = await effort.forEach(runsToTry(), (run) => {
    const dropped = new Set(run);
    const rest = links.filter((link) => !dropped.has(link));
    if (keepsPicks(rest)) links = rest;
  });
  return { dag: createDag(size, links), isMinimal };
}
