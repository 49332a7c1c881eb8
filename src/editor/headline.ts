import type { TeamRules } from '../bounds/protocols.js';
import { type Promises, promisesOf } from '../local/promises.js';
import { isPlainGreedy, runTitleOf } from '../model/protocol.js';
import { IF_ALL_ARRIVE } from '../radio/wording.js';
import { describeWorstCase, formatPromise } from '../render/summary/bound-groups.js';
import { certifiedShare } from '../solve/wording.js';
import { formatPercent, formatRatio } from '../text/numbers.js';
import type { Findings } from './findings.js';

/** The guarantees in a few words, for the status bar and the code lens. */
export function headlineOf(
  hasErrors: boolean,
  { bounds, searching, local, coverage, losesMessages }: Findings,
  rules?: TeamRules,
): string {
  if (hasErrors) return 'No guarantee: the file has errors';
  if (!bounds) return 'Guarantee …';
  if (bounds.agents === 0) return 'No agents yet';
  const { guarantee } = bounds;
  const condition = losesMessages ? `, ${IF_ALL_ARRIVE}` : '';
  const ofFile = coverage && `${formatPercent(certifiedShare(coverage), 'down')} for this file`;
  if (rules && !isPlainGreedy(rules)) {
    const promised = formatPromises(promisesOf(rules, { bounds, local }), condition);
    return [`${runTitleOf(rules)}: ${promised}`, ofFile].filter(Boolean).join(' · ');
  }
  if (!local) {
    const worstCase = searching && !guarantee.exact ? 'still searching' : describeWorstCase(guarantee);
    return `Guarantee ${formatPromise(guarantee)} (${worstCase})${condition}`;
  }
  const figures = [
    `Guarantee ${formatPromise(guarantee)} for any objective`,
    `${formatRatio(local.lower, 'down')} for these strategies${condition}`,
    ofFile,
  ];
  return figures.filter(Boolean).join(' · ') + (searching ? ' (still searching)' : '');
}

function formatPromises({ lower, local }: Promises, condition: string): string {
  const figures = [
    lower !== null && `${formatRatio(lower, 'down')} for any objective`,
    local !== null && `${formatRatio(local, 'down')} for these strategies`,
  ].filter(Boolean);
  return figures.length > 0 ? `guarantee ${figures.join(' · ')}${condition}` : 'no guarantee';
}
