import type { Bound, BoundsReport } from '../../bounds/report.js';
import { describeGuarantee } from '../../bounds/wording.js';
import { describeLocalGuarantee, figureRows } from '../../local/wording.js';
import type { Field } from '../../model/network.js';
import { arrivalCaveat } from '../../radio/wording.js';
import { formatBound, groupBounds } from '../../render/summary/bound-groups.js';
import { certifiedShare } from '../../solve/wording.js';
import type { Findings } from '../findings.js';
import { escapeMarkdown, paragraphs } from './markdown.js';

/** The three figures side by side, if the file has strategies, and then what each rests on. */
export function guaranteesMarkdown(
  field: Field,
  { bounds, local, coverage, searching }: Findings,
): string | undefined {
  if (!bounds || !local) return bounds && boundsMarkdown(field, bounds, searching);
  const shares = {
    any: bounds.guarantee.lower,
    local: local.lower,
    file: coverage && certifiedShare(coverage),
  };
  const rows = figureRows(shares).map(([title, share]) => `| ${title} | **${share}** |`);
  return paragraphs(
    ["| For | Greedy's share of the optimum |", '|:--|:--|', ...rows].join('\n'),
    escapeMarkdown(describeLocalGuarantee(local, field)),
    boundsMarkdown(field, bounds, searching),
  );
}

function boundsMarkdown(field: Field, report: BoundsReport, searching = false): string {
  const groups = groupBounds(report).map(
    ({ heading, bounds }) => `${heading}:\n\n${bounds.map(listItem).join('\n')}`,
  );
  return paragraphs(
    `**${escapeMarkdown(describeGuarantee(report.guarantee))}**`,
    arrivalCaveat(field),
    searching && 'Still searching: the bounds may tighten.',
    ...groups,
  );
}

function listItem(bound: Bound): string {
  const source = bound.paperSource ? ` (${bound.paperSource})` : '';
  return `- **${formatBound(bound)}** ${escapeMarkdown(`${bound.title}${source}. ${bound.reason}`)}`;
}
