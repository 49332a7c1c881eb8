import { describeWorstCase, formatPromise } from '../render/bound-groups.js';
import type { Findings } from './findings.js';

/** The guarantee in a few words, for the status bar and the code lens. */
export function headlineOf(hasErrors: boolean, { bounds, searching }: Findings): string {
  if (hasErrors) return 'No guarantee: the file has errors';
  if (!bounds) return 'Guarantee …';
  if (bounds.agents === 0) return 'No agents yet';
  const { guarantee } = bounds;
  const worstCase = searching && !guarantee.exact ? 'still searching' : describeWorstCase(guarantee);
  return `Guarantee ${formatPromise(guarantee)} (${worstCase})`;
}
