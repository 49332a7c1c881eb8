import type { BoundsReport } from './report.js';
import { MOST_AGENTS_FOR_EXACT } from './worst-case-program.js';

/** Whether no search could certify more on these links. */
export function promiseIsFinal(report: BoundsReport): boolean {
  const { lower, upper } = report.fractionalCliqueCover;
  if (report.settled || report.guarantee.exact) return true;
  return report.agents > MOST_AGENTS_FOR_EXACT && lower === upper;
}
