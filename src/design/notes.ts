import { reaches } from '../bounds/fractions.js';
import type { Field } from '../model/network.js';
import { formatCount, formatInteger, formatPercent, formatRatio } from '../text/numbers.js';
import type { DesignBudget, DesignSummary } from './results.js';

export const CUT_SHORT =
  'The search was stopped early. The result keeps to the budget, but more time may give another and better one.';

export const PRUNING_UNFINISHED =
  'The network is too large to try every link, so some that are left may not be needed.';

/** Said of every design that leans on the file's own strategies. */
export function tunedNote({ guarantee }: DesignSummary): string {
  return (
    "These links are tuned to this file's strategies as they now lie: design again if those change. " +
    `For an arbitrary objective they promise ${formatRatio(guarantee.lower, 'down')} of the optimum.`
  );
}

export function fullInformationNote(coverage: number, fullInformation: number): string[] {
  if (fullInformation === 0) return [];
  const share = formatPercent(coverage / fullInformation, 'down');
  return [`The design covers ${share} of what full information does.`];
}

export function unspentNote({ links: allowed }: DesignBudget, { links }: DesignSummary): string[] {
  if (allowed === undefined || links >= allowed) return [];
  const used = `${formatInteger(links)} of the ${formatCount(allowed, 'link')} allowed`;
  return [`The design takes ${used}: the search found nothing that the rest would buy.`];
}

export function requirementNote({ requiredGuarantee }: Field, { guarantee }: DesignSummary): string[] {
  if (requiredGuarantee === undefined || reaches(guarantee.lower, requiredGuarantee)) return [];
  return [
    `The file requires a guarantee of ${formatRatio(requiredGuarantee)}, which these links are not shown to meet.`,
  ];
}
