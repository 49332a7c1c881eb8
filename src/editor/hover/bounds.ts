import { boundsProvedFor } from '../../bounds/protocols.js';
import type { Bound } from '../../bounds/report.js';
import { describeGuarantee } from '../../bounds/wording.js';
import { describePromises, promisesOf } from '../../local/promises.js';
import type { Guarantees } from '../../local/report.js';
import { describeLocalGuarantee, figureRows } from '../../local/wording.js';
import type { Field } from '../../model/network.js';
import { isPlainGreedy, runTitleOf } from '../../model/protocol.js';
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
  if (!bounds || !local) return bounds && boundsMarkdown(field, { bounds }, searching);
  const promises = promisesOf(field, { bounds, local });
  const shares = { any: promises.lower, local: promises.local, file: coverage && certifiedShare(coverage) };
  const rows = figureRows(shares).map(([title, share]) => `| ${title} | **${share}** |`);
  const isPlain = isPlainGreedy(field);
  const heading = isPlain ? "Greedy's share of the optimum" : `${runTitleOf(field)}: share of the optimum`;
  return paragraphs(
    rows.length > 0 && [`| For | ${heading} |`, '|:--|:--|', ...rows].join('\n'),
    isPlain && escapeMarkdown(describeLocalGuarantee(local, field)),
    boundsMarkdown(field, { bounds, local }, searching),
  );
}

function boundsMarkdown(field: Field, guarantees: Guarantees, searching = false): string {
  const proved = boundsProvedFor(field, guarantees.bounds);
  const groups = groupBounds({ bounds: proved }).map(
    ({ heading, bounds }) => `${heading}:\n\n${bounds.map(listItem).join('\n')}`,
  );
  const summary = describePromises(field, guarantees) ?? describeGuarantee(guarantees.bounds.guarantee);
  return paragraphs(
    `**${escapeMarkdown(summary)}**`,
    arrivalCaveat(field),
    searching && proved.length > 0 && 'Still searching: the bounds may tighten.',
    ...groups,
  );
}

function listItem(bound: Bound): string {
  const source = bound.paperSource ? ` (${bound.paperSource})` : '';
  return `- **${formatBound(bound)}** ${escapeMarkdown(`${bound.title}${source}. ${bound.reason}`)}`;
}
