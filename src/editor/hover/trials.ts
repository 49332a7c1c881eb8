import type { ParsedDocument } from '../../language/document.js';
import type { Link } from '../../model/dag.js';
import { describeLinkRadio } from '../../radio/wording.js';
import { formatCount, formatPercent } from '../../text/numbers.js';
import type { StressResult } from '../../trials/results.js';
import { describeWorth, formatEstimate } from '../../trials/wording.js';
import { escapeMarkdown, paragraphs } from './markdown.js';

export function linkInTrials(
  { field, hasErrors }: ParsedDocument,
  link: Link,
  stress?: StressResult,
): string {
  const worth = stress?.links.find(({ from, to }) => from === link[0] && to === link[1]);
  return paragraphs(
    !hasErrors && describeLinkRadio(field, ...link),
    stress && worth && escapeMarkdown(describeWorth(worth, stress)),
  );
}

export function describeRate(rate: number, subject: string): string {
  return `In a trial, ${subject} loses the pick with a chance of ${formatPercent(rate)}.`;
}

export function agentInTrials(agent: number, stress?: StressResult): string | undefined {
  const failure = stress?.agents.find((each) => each.agent === agent);
  if (!stress || !failure) return undefined;
  const cost = formatEstimate({ mean: failure.cost, error: failure.error });
  return `Its failure costs ${cost} in the mean over ${formatCount(stress.worthTrials, 'trial')}.`;
}

export function targetInTrials(target: number, stress?: StressResult): string | undefined {
  if (!stress?.frequency.targets) return undefined;
  const { targets, trials } = stress.frequency;
  return `Over ${formatCount(trials, 'trial')} it is ${formatPercent(targets[target])} covered, in the mean.`;
}
