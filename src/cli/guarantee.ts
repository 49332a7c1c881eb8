import { type BoundsOptions, searchBounds } from '../bounds/analyse.js';
import type { BoundsReport } from '../bounds/report.js';
import { judgeRequirement } from '../bounds/requirement.js';
import { searchGuarantees } from '../local/analyse.js';
import type { Guarantees } from '../local/report.js';
import { judgeLocalRequirement } from '../local/requirement.js';
import type { Dag } from '../model/dag.js';
import type { Field } from '../model/network.js';
import { deadlineIn } from '../work/deadline.js';
import { formatPercent } from '../text/numbers.js';
import { printMessage, showProgress } from './io.js';
import type { LoadedFile } from './load.js';

export const BOUNDS_SECONDS = 10;

type StopWhen = BoundsOptions['stopWhen'];

export function searchWithProgress(dag: Dag, seconds: number, stopWhen?: StopWhen): Promise<BoundsReport> {
  return withProgress(seconds, (options) => searchBounds(dag, { ...options, stopWhen }));
}

/** The bounds and the local guarantee, under one time limit. `stopWhen` ends only the search for bounds. */
export function searchGuaranteesWithProgress(
  field: Field,
  dag: Dag,
  seconds: number,
  stopWhen?: StopWhen,
): Promise<Guarantees> {
  return withProgress(seconds, (options) => searchGuarantees(field, dag, { ...options, stopWhen }));
}

async function withProgress<Result>(
  seconds: number,
  search: (options: BoundsOptions) => Promise<Result>,
): Promise<Result> {
  const onProgress = ({ guarantee }: BoundsReport): void => {
    const range = `${formatPercent(guarantee.lower, 'down')} to ${formatPercent(guarantee.upper, 'up')}`;
    showProgress(`Searching: the worst case is ${range}`);
  };
  const result = await search({ deadline: deadlineIn(seconds), onProgress });
  showProgress('');
  return result;
}

/** Only `check` fails on an unmet requirement; elsewhere it is a warning. */
export function warnOfRequirements(
  file: string,
  loaded: LoadedFile,
  dag: Dag,
  { bounds, local }: Guarantees,
): void {
  const { network } = loaded;
  const requirements = [
    ['requirement', loaded.requirement, judgeRequirement(network, dag, bounds)],
    ['local-requirement', loaded.localRequirement, judgeLocalRequirement(network, bounds, local)],
  ] as const;
  for (const [kind, place, verdict] of requirements) {
    if (!verdict || verdict.outcome === 'met') continue;
    printMessage({
      file,
      ...place,
      severity: 'warning',
      message: verdict.message,
      code: `${kind}-${verdict.outcome}`,
    });
  }
}
