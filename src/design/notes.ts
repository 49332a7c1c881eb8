import { reaches } from '../bounds/fractions.js';
import { describeGuarantee } from '../bounds/wording.js';
import type { Field } from '../model/network.js';
import { formatCount, formatInteger, formatPercent, formatRatio } from '../text/numbers.js';
import type { DesignBudget, DesignSummary } from './results.js';

export const CUT_SHORT =
  'The search was stopped early. The result is valid, but more time may give another and better one.';

const NOT_MINIMAL = 'Not every link could be tried, so some that are left may be needless.';

export function coverageNotes(
  after: DesignSummary,
  budget: DesignBudget,
  isMinimal: boolean,
  fullInformation?: number,
): string[] {
  if (after.coverage === 0) return ['No strategy covers anything, so links have nothing to buy.'];
  const spending = isMinimal ? unspentNote(after, budget) : [NOT_MINIMAL];
  return [...comparisonNote(after, fullInformation), ...spending, tunedNote(after)];
}

export function pruningNotes(before: DesignSummary, after: DesignSummary, isMinimal: boolean): string[] {
  if (before.links === 0) return ['The file has no links to remove.'];
  if (after.links === before.links) {
    return [isMinimal ? 'No link can go without a change of pick.' : NOT_MINIMAL];
  }
  return ['Every agent picks what it did before.', ...(isMinimal ? [] : [NOT_MINIMAL]), tunedNote(after)];
}

export function guaranteeNotes(after: DesignSummary, budget: DesignBudget): string[] {
  return [describeGuarantee(after.guarantee), ...unspentNote(after, budget)];
}

export function reachNotes(before: DesignSummary, after: DesignSummary, required: number): string[] {
  const added = after.links - before.links;
  const means = added === 0 ? 'The links already certify' : `Adding ${formatCount(added, 'link')} certifies`;
  return [`${means} a guarantee of ${formatRatio(required, 'down')}.`];
}

export function requirementNotes({ requiredGuarantee }: Field, { guarantee }: DesignSummary): string[] {
  if (requiredGuarantee === undefined || reaches(guarantee.lower, requiredGuarantee)) return [];
  const required = formatRatio(requiredGuarantee);
  return [`The file requires a guarantee of ${required}, which these links are not shown to meet.`];
}

function comparisonNote({ coverage }: DesignSummary, fullInformation?: number): string[] {
  if (!coverage || !fullInformation) return [];
  return [
    `The design covers ${formatPercent(coverage / fullInformation, 'down')} of what full information does.`,
  ];
}

function tunedNote({ guarantee }: DesignSummary): string {
  return (
    "These links are tuned to this file's strategies as they now lie: design again if those change. " +
    `The worst-case guarantee that is left is ${formatRatio(guarantee.lower, 'down')} of the optimum.`
  );
}

function unspentNote({ links }: DesignSummary, { links: allowed }: DesignBudget): string[] {
  if (allowed === undefined || links >= allowed) return [];
  const used = `${formatInteger(links)} of the ${formatCount(allowed, 'link')} allowed`;
  return [`The design takes ${used}: the search found nothing that the rest would buy.`];
}
