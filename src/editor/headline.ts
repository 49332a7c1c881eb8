import { IF_ALL_ARRIVE } from '../radio/wording.js';
import { describeWorstCase, formatPromise } from '../render/summary/bound-groups.js';
import { certifiedShare } from '../solve/wording.js';
import { formatPercent, formatRatio } from '../text/numbers.js';
import type { Findings } from './findings.js';

/** The guarantees in a few words, for the status bar and the code lens. */
export function headlineOf(
  hasErrors: boolean,
  { bounds, searching, local, coverage, losesMessages }: Findings,
): string {
  if (hasErrors) return 'No guarantee: the file has errors';
  if (!bounds) return 'Guarantee …';
  if (bounds.agents === 0) return 'No agents yet';
  const { guarantee } = bounds;
  const condition = losesMessages ? `, ${IF_ALL_ARRIVE}` : '';
  if (!local) {
    const worstCase = searching && !guarantee.exact ? 'still searching' : describeWorstCase(guarantee);
    return `Guarantee ${formatPromise(guarantee)} (${worstCase})${condition}`;
  }
  const figures = [
    `Guarantee ${formatPromise(guarantee)} for any objective`,
    `${formatRatio(local.lower, 'down')} for these strategies${condition}`,
    coverage && `${formatPercent(certifiedShare(coverage), 'down')} for this file`,
  ];
  return figures.filter(Boolean).join(' · ') + (searching ? ' (still searching)' : '');
}
