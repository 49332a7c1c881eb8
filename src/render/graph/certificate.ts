import type { Bound, Certificate } from '../../bounds/report.js';
import { formatCount, formatInteger, formatRatio } from '../../text/numbers.js';

/** A certificate as marks on the graph: groups of agents, each with a colour and a badge. */
export interface CertificateMarks {
  /** For each agent in the certificate, the groups that it is in. */
  readonly groupsOf: ReadonlyMap<number, readonly number[]>;
  readonly badges: readonly string[];
}

const MOST_WEIGHTS = 12;

export function marksOf(certificate: Certificate): CertificateMarks | undefined {
  const groups = groupsIn(certificate);
  if (groups.length === 0) return undefined;
  const groupsOf = new Map<number, number[]>();
  groups.forEach((agents, group) => {
    for (const agent of agents) groupsOf.set(agent, [...(groupsOf.get(agent) ?? []), group]);
  });
  const isNumbered = certificate.kind === 'cover' || certificate.kind === 'coloring';
  return { groupsOf, badges: isNumbered ? groups.map((_, group) => String(group + 1)) : ['✓', '+1'] };
}

/** The group that holds both ends of a link, if one does. */
export function groupOfLink({ groupsOf }: CertificateMarks, from: number, to: number): number | undefined {
  return groupsOf.get(from)?.find((group) => groupsOf.get(to)?.includes(group));
}

export function describeMarks({ certificate }: Bound): string {
  switch (certificate.kind) {
    case 'none':
      return 'It needs no certificate on the graph.';
    case 'clique':
      return `Marked ✓: a clique of ${formatCount(certificate.agents.length, 'agent')}.`;
    case 'coloring':
      return `Numbered: ${formatCount(certificate.classes.length, 'colour')}. No link joins two agents of one number.`;
    case 'independent-set': {
      const watcher = certificate.watcher === undefined ? '' : ' The agent marked +1 hears one of them.';
      return `Marked ✓: ${formatCount(certificate.agents.length, 'agent')} with no link among them.${watcher}`;
    }
    case 'cover': {
      const weights = certificate.cliques.map((clique) => formatRatio(clique.weight));
      const numbered = `Numbered: ${formatCount(weights.length, 'clique')}`;
      if (new Set(weights).size === 1) return `${numbered}, of weight ${weights[0]} each.`;
      const more =
        weights.length > MOST_WEIGHTS ? ` and ${formatInteger(weights.length - MOST_WEIGHTS)} more` : '';
      return `${numbered}, of weights ${weights.slice(0, MOST_WEIGHTS).join(', ')}${more}.`;
    }
  }
}

function groupsIn(certificate: Certificate): readonly (readonly number[])[] {
  switch (certificate.kind) {
    case 'none':
      return [];
    case 'clique':
      return [certificate.agents];
    case 'coloring':
      return certificate.classes;
    case 'cover':
      return certificate.cliques.map((clique) => clique.agents);
    case 'independent-set':
      return [certificate.agents, certificate.watcher === undefined ? [] : [certificate.watcher]];
  }
}
