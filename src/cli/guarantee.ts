import { searchBounds } from '../bounds/analyse.js';
import type { BoundsReport } from '../bounds/report.js';
import { judgeRequirement } from '../bounds/requirement.js';
import { requirementDiagnostics } from '../editor/requirement.js';
import type { ParsedDocument } from '../language/document.js';
import type { Dag } from '../model/dag.js';
import { deadlineIn } from '../model/search.js';
import { formatPercent } from '../text/numbers.js';
import { showProgress } from './io.js';
import { printDiagnostics } from './load.js';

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
  document: ParsedDocument,
  dag: Dag,
  report: BoundsReport,
): void {
  const diagnostics = requirementDiagnostics(document, judgeRequirement(document.field, dag, report));
  printDiagnostics(
    file,
    document,
    diagnostics.map((diagnostic) => ({ ...diagnostic, severity: 'warning' })),
  );
}
