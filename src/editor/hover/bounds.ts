import type { Bound, BoundsReport } from '../../bounds/report.js';
import { describeGuarantee } from '../../bounds/wording.js';
import { formatBound, groupBounds } from '../../render/bound-groups.js';
import { escapeMarkdown, paragraphs } from './markdown.js';

export function boundsMarkdown(report: BoundsReport, searching = false): string {
  const groups = groupBounds(report).map(
    ({ heading, bounds }) => `${heading}:\n\n${bounds.map(listItem).join('\n')}`,
  );
  return paragraphs(
    `**${escapeMarkdown(describeGuarantee(report.guarantee))}**`,
    searching && 'Still searching: the bounds may tighten.',
    ...groups,
  );
}

function listItem(bound: Bound): string {
  const source = bound.paperSource ? ` (${bound.paperSource})` : '';
  return `- **${formatBound(bound)}** ${escapeMarkdown(`${bound.title}${source}. ${bound.reason}`)}`;
}
