import { distance } from '../../geometry/points.js';
import { type Dag, type Link } from '../../model/dag.js';
import type { Field } from '../../model/network.js';
import { ascending } from '../../model/order.js';
import { messageLossOf, WEAK_RATE } from '../../radio/message-loss.js';
import { formatPercent } from '../../text/numbers.js';
import { Effort } from '../../work/effort.js';
import { dagOfLists } from '../coverage/draft.js';
import { Wiring } from '../coverage/wiring.js';
import type { LinkRule } from './link-rule.js';
import { withinRange } from './range.js';

/** No design makes a link that loses more than this. */
const HOPELESS_RATE = 0.9;
/** So that a rate which is meant to equal the ceiling does, however it was rounded. */
const SLACK = 1e-12;

/** How a search comes by the directions of its links. */
export interface Directing {
  /** Whether it works out what each link's losses cost. If not, it counts on every message. */
  readonly weighsLosses: boolean;
  /** Links that are there already, and that new ones must not close a cycle with. */
  readonly kept: Dag;
}

/**
 * Only links that lose at most `ceiling` of their messages. The usual ceiling is on top of `fail links`, which no
 * choice of links can avoid. Undefined if every link would pass.
 */
export function belowLossCeiling(
  field: Field,
  ceiling: number | undefined,
  directing: Directing,
): LinkRule | undefined {
  const loss = messageLossOf(field);
  const { weighsLosses } = directing;
  const hasRadio = Boolean(field.radio ?? field.measuredRates);
  const most = ceiling ?? loss.withUsualLoss(hasRadio && !weighsLosses ? WEAK_RATE : HOPELESS_RATE);
  const passes = (rate: number): boolean => rate < 1 && rate <= most + SLACK;

  const stated = [...(field.linkFailures ?? []), ...(field.measuredRates ?? [])];
  const usualPasses = passes(loss.withUsualLoss(0));
  if (!field.radio && usualPasses && stated.every(({ rate }) => passes(rate))) return undefined;

  const partners = field.agents.map(() => new Set<number>());
  for (const { from, to } of stated) {
    partners[from].add(to);
    partners[to].add(from);
  }
  const reach = loss.propagation?.reachFor(loss.withoutUsualLoss(most + SLACK)) ?? Infinity;
  const isNear = (a: number, b: number): boolean =>
    reach === Infinity || distance(field.agents[a].position!, field.agents[b].position!) <= reach;
  const survives = (from: number, to: number): boolean => {
    // Far pairs are not asked about, so that their rates are never worked out or kept.
    if (!isNear(from, to) && !partners[from].has(to)) return false;
    return passes(weighsLosses ? loss.along(from, to) : loss.worstOn(from, to));
  };

  const inReach = reach < Infinity ? withinRange(field.agents, reach).nearby : undefined;
  const rule = {
    allows: survives,
    isSymmetric: stated.length === 0,
    nearby:
      inReach && ((agent: number) => [...new Set([...inReach(agent), ...partners[agent]])].sort(ascending)),
    whyApart: `would lose more than ${formatPercent(Math.min(most, 1))} of their messages to each other`,
  };
  const oneWay = partners.flatMap((others, from) =>
    [...others].filter((to) => survives(from, to) && !survives(to, from)).map((to): Link => [from, to]),
  );
  return weighsLosses || oneWay.length === 0 ? rule : withAcyclic(oneWay, rule, directing.kept);
}

/** The searches for a guarantee choose pairs first and directions after, so one-way pairs must hold no cycle. */
function withAcyclic(oneWay: readonly Link[], rule: LinkRule, kept: Dag): LinkRule {
  const wiring = new Wiring(kept.sees, new Effort());
  const leftOut = new Set<number>();
  for (const [from, to] of oneWay) {
    if (wiring.leadsTo(to, from)) leftOut.add(from * kept.size + to);
    else wiring.set(to, [...wiring.sees[to], from]);
  }
  return {
    ...rule,
    allows: (from, to) => !leftOut.has(from * kept.size + to) && rule.allows(from, to),
    oneWay: dagOfLists(wiring.sees),
  };
}
