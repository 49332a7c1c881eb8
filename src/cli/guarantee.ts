import { searchBounds } from '../bounds/analyse.js';
import type { BoundsReport } from '../bounds/report.js';
import { judgeRequirement } from '../bounds/requirement.js';

import type { Dag } from '../model/dag.js';
import { deadlineIn } from '../work/deadline.js';
import { formatPercent } from '../text/numbers.js';
import { printMessage, showProgress } from './io.js';
import type { LoadedFile } from './load.js';

export const BOUNDS_SECONDS = 10;

export async function searchWithProgress(
  dag: Dag,
  seconds: number,
  stopWhen?: (report: BoundsReport) => boolean,
): Promise<BoundsReport> {
  const onProgress = ({ guarantee }: BoundsReport): void => {
    const range = `${formatPercent(guarantee.lower, 'down')} to ${formatPercent(guarantee.upper, 'up')}`;
    showProgress(`Searching: the worst case is ${range}`);
  };
  const report = await searchBounds(dag, { deadline: deadlineIn(seconds), onProgress, stopWhen });
  showProgress('');
  return report;
}

/** Only `check` fails on an unmet requirement; elsewhere it is a warning. */
export function warnOfRequirement(
  file: string,
  { network, requirement }: LoadedFile,
  dag: Dag,
  report: BoundsReport,
): void {
  const verdict = judgeRequirement(network, dag, report);
  if (!verdict || verdict.outcome === 'met') return;
  printMessage({
    file,
    ...requirement,
    severity: 'warning',
    message: verdict.message,
    code: `requirement-${verdict.outcome}`,
  });
}
