import type { Field } from '../model/network.js';
import type { BoundsReport, Certificate, WeightedClique } from './report.js';

/** The report as `subnet bounds --json` prints it, with agents' names in place of their indexes. */
export function boundsJson(report: BoundsReport, field: Pick<Field, 'agents'>): Record<string, unknown> {
  const { cliqueNumber, chromaticNumber, independenceNumber, fractionalCliqueCover } = report;
  const nameOf = (agent: number): string => field.agents[agent].name;
  const names = (agents: readonly number[]): string[] => agents.map(nameOf);
  const namedCover = (cliques: readonly WeightedClique[]): object[] =>
    cliques.map(({ agents, weight }) => ({ agents: names(agents), weight }));

  function namedCertificate(certificate: Certificate): object {
    switch (certificate.kind) {
      case 'none':
        return certificate;
      case 'clique':
        return { ...certificate, agents: names(certificate.agents) };
      case 'cover':
        return { ...certificate, cliques: namedCover(certificate.cliques) };
      case 'coloring':
        return { ...certificate, classes: certificate.classes.map(names) };
      case 'independent-set': {
        const { kind, agents, watcher } = certificate;
        return { kind, agents: names(agents), ...(watcher !== undefined && { watcher: nameOf(watcher) }) };
      }
    }
  }

  return {
    agents: report.agents,
    links: report.links,
    rounds: report.rounds,
    greedyColors: report.greedyColors,
    cliqueNumber: { ...cliqueNumber, clique: names(cliqueNumber.clique) },
    chromaticNumber: { ...chromaticNumber, classes: chromaticNumber.classes.map(names) },
    independenceNumber: { ...independenceNumber, set: names(independenceNumber.set) },
    fractionalCliqueCover: { ...fractionalCliqueCover, cliques: namedCover(fractionalCliqueCover.cliques) },
    bounds: report.bounds.map(({ id, side, value, reason, certificate }) => {
      return { id, side, value, reason, certificate: namedCertificate(certificate) };
    }),
    guarantee: { lower: report.guarantee.lower, upper: report.guarantee.upper },
    settled: report.settled,
  };
}
