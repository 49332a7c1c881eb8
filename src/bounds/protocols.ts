// The bounds are proved for the paper's greedy. This says which of them carry over to a file's own protocol.
import type { Field } from '../model/network.js';
import { hasDefaults, isPlainGreedy, protocolOf } from '../model/protocol.js';
import type { Bound, BoundsReport } from './report.js';
import { bestBound } from './best.js';

export type TeamRules = Pick<Field, 'agents' | 'protocol'>;

export function boundsProvedFor(rules: TeamRules, report: BoundsReport): readonly Bound[] {
  if (isPlainGreedy(rules)) return report.bounds;
  if (hasDefaults(rules)) return [];
  // Every promise but the exact worst case rests on cliques, which have no direction.
  const promises = report.bounds.filter(({ side }) => side === 'lower');
  return protocolOf(rules).kind === 'auction' || linksAllAgents(report) ? promises : [];
}

/** The best promise for every objective, if there is any. */
export function bestPromiseFor(rules: TeamRules, report: BoundsReport): Bound | undefined {
  const bounds = boundsProvedFor(rules, report);
  return bounds.length > 0 ? bestBound(bounds, 'lower') : undefined;
}

/** Why less is proved than for the paper's greedy. Nothing if the team is just that. */
export function limitOfProof(rules: TeamRules): string | undefined {
  if (isPlainGreedy(rules)) return undefined;
  if (hasDefaults(rules)) {
    return 'With defaults nothing is proved, since an agent may give way to a default that is never played.';
  }
  if (protocolOf(rules).kind === 'auction') {
    return "An auction is a greedy run in an order of its own, so only the bounds that ignore the links' direction hold.";
  }
  return (
    'A revision can lower the value, so a promise takes a link between every two rivals, ' +
    'and for every objective between every two agents.'
  );
}

export function linksAllAgents({ agents, links }: BoundsReport): boolean {
  return links === (agents * (agents - 1)) / 2;
}
