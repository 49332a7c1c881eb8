import { searchBounds } from '../bounds/analyse.js';
import { promiseIsFinal } from '../bounds/final.js';
import type { BoundsReport } from '../bounds/report.js';
import { MOST_AGENTS_FOR_EXACT } from '../bounds/worst-case-program.js';
import { workingDag } from '../radio/message-loss.js';
import { deadlineIn, type Stop } from '../work/deadline.js';
import { showName } from '../model/names.js';
import { createDag, type Dag, type Link, linksOf } from '../model/dag.js';
import { dagOfNetwork } from '../model/linked.js';
import { InputError } from '../model/errors.js';
import { hasStrategies, type Network } from '../model/network.js';
import { isPlainGreedy } from '../model/protocol.js';
import { Decider } from '../solve/decider.js';
import { picksOf } from '../solve/greedy.js';
import { fieldProblemOf } from '../solve/problem.js';
import { matchOf, protocolRun } from '../solve/protocols/run.js';
import { formatCount, formatRatio, formatValue } from '../text/numbers.js';
import { noiseIn } from './coverage/draft.js';

const SECONDS_PER_SEARCH = 0.4;
/** The exact worst case of a few agents takes a linear program, which is worth the wait. */
const SECONDS_FOR_EXACT = 2;

/** What removing one of the network's links would change, in plain text that may hold names from the file. */
export async function describeRemoval(network: Network, link: Link, stop: Stop = {}): Promise<string> {
  const dag = dagOfNetwork(network);
  const others = linksOf(dag).filter(([from, to]) => from !== link[0] || to !== link[1]);
  if (others.length === dag.linkCount) throw new InputError('no-link', 'The network has no such link.');
  const without = createDag(dag.size, others);

  // What follows about the guarantee is proved for the paper's greedy alone.
  if (!isPlainGreedy(network)) return `Without this link, ${describePicks(network, dag, without, link[1])}.`;
  const guarantee = await describeGuarantee(
    workingDag(network, dag),
    workingDag(network, without),
    link,
    stop,
  );
  if (!hasStrategies(network)) return `Without this link, ${guarantee}.`;
  const picks = describePicks(network, dag, without, link[1]);
  return `Without this link, ${picks}. ${guarantee[0].toUpperCase()}${guarantee.slice(1)}.`;
}

function boundsOf(dag: Dag, { deadline = Infinity, signal }: Stop): Promise<BoundsReport> {
  const seconds = dag.size > MOST_AGENTS_FOR_EXACT ? SECONDS_PER_SEARCH : SECONDS_FOR_EXACT;
  return searchBounds(dag, {
    deadline: Math.min(deadline, deadlineIn(seconds)),
    signal,
    stopWhen: promiseIsFinal,
  });
}

function describePicks(network: Network, dag: Dag, without: Dag, hearer: number): string {
  const problem = fieldProblemOf(network, dag);
  const decider = new Decider(problem);
  const [before, after] = [dag, without].map((links) =>
    protocolRun(matchOf({ ...problem, dag: links }, decider)),
  );
  const [oldPicks, newPicks] = [picksOf(before), picksOf(after)];
  const changed = dag.order.filter((agent) => newPicks[agent] !== oldPicks[agent]);
  if (changed.length === 0) return 'every pick would stay the same';

  const named = changed.includes(hearer) ? hearer : changed[0];
  const [from, to] = [oldPicks, newPicks].map((picks) => showName(network.strategies[picks[named]!].name));
  const change = `${showName(network.agents[named].name)} would pick ${to} instead of ${from}`;
  const followers = changed.length - 1;
  const following = followers > 0 ? `, ${formatCount(followers, 'other pick')} would change,` : '';
  return `${change}${following} and ${describeValues(before.value, after.value)}`;
}

function describeValues(before: number, after: number): string {
  const change = Math.abs(after - before);
  if (change <= noiseIn(before)) return `coverage would stay ${formatValue(before)}`;
  return `coverage would ${after < before ? 'fall' : 'rise'} by ${formatValue(change)}, to ${formatValue(after)}`;
}

async function describeGuarantee(dag: Dag, without: Dag, [from, to]: Link, stop: Stop): Promise<string> {
  const before = await boundsOf(dag, stop);
  const isByCover = dag.size > MOST_AGENTS_FOR_EXACT;
  const { cliques } = before.fractionalCliqueCover;
  const cliqueCoverStands =
    isByCover && !cliques.some(({ agents }) => agents.includes(from) && agents.includes(to));
  const after = cliqueCoverStands ? before : await boundsOf(without, stop);

  // A clique cover that holds without the link also holds with it, so it may improve the present guarantee.
  const [lower, left] = [before.guarantee.lower, after.guarantee.lower];
  const now = isByCover ? Math.max(lower, left) : lower;
  const [nowText, leftText] = [now, left].map((guarantee) => formatRatio(guarantee, 'down'));
  const isFinal = promiseIsFinal(before) && promiseIsFinal(after);
  if (isFinal && now === left) return `the guarantee would stay ${nowText}`;
  if (isFinal) return `the guarantee would ${left < now ? 'fall' : 'rise'} from ${nowText} to ${leftText}`;
  const found = now === left ? 'as it does now' : `against ${nowText} now`;
  return `a search that was cut short certifies a guarantee of ${leftText}, ${found}`;
}
