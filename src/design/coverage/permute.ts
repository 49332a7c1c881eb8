import { NO_PICK } from '../../solve/team.js';
import type { Stop } from '../../work/deadline.js';
import type { Dag } from '../../model/dag.js';
import { type Random, randomBelow, seededRandom } from '../../model/random.js';
import { STEPS_PER_SECOND } from '../../work/steps.js';
import { dagOfLists, Draft, noiseIn, candidateOf } from './draft.js';
import type { Oracle } from './oracle.js';

const MOST_WORK = 2 * STEPS_PER_SECOND;
const TRIES_PER_AGENT = 60;

/**
 * An isomorphic set of links, and so the same guarantee, that covers more. A local search swaps agents, so
 * that those whose picks overlap come to see each other.
 */
export async function permuteAgents(oracle: Oracle, dag: Dag, stop: Stop, thoroughness = 1): Promise<Dag> {
  if (dag.linkCount === 0) return dag;
  const draft = new Draft(oracle, candidateOf(oracle, dag));
  const random = seededRandom('seating');
  oracle.effort.allow(thoroughness * MOST_WORK, stop);
  await oracle.effort.forEach(new Array(TRIES_PER_AGENT * dag.size).keys(), (turn) => {
    const pair = pairToSwap(draft, turn % dag.size, random);
    if (!pair) return;
    swapPlaces(draft, ...pair);
    if (draft.settle() && draft.gain > noiseIn(draft.value)) draft.keep();
    else draft.undo();
  });
  return dagOfLists(draft.wiring.sees);
}

/** A rival of the agent, and one of the agent's linked neighbors, whose place the rival might take. */
function pairToSwap(
  { assignment, wiring }: Draft,
  agent: number,
  random: Random,
): [number, number] | undefined {
  const anyOf = (items: readonly number[]): number => items[randomBelow(random, items.length)];
  const neighbors = [...wiring.sees[agent], ...wiring.seenBy[agent]];
  if (assignment.picks[agent] === NO_PICK || neighbors.length === 0) return undefined;
  const rivalPicks = assignment.rivalPicks(agent, assignment.picks[agent]);
  if (rivalPicks.length === 0) return undefined;
  const [rival, neighbor] = [anyOf(assignment.of(anyOf(rivalPicks))), anyOf(neighbors)];
  return [rival, rival === neighbor ? agent : neighbor];
}

function swapPlaces(draft: Draft, a: number, b: number): void {
  const { sees, seenBy } = draft.wiring;
  const partners = new Map([
    [a, b],
    [b, a],
  ]);
  const swapped = (agent: number): number => partners.get(agent) ?? agent;
  const touched = [...new Set([a, b, ...seenBy[a], ...seenBy[b]])];
  const lists = touched.map((agent) => sees[swapped(agent)].map(swapped));
  touched.forEach((agent, at) => draft.link(agent, lists[at]));
}
