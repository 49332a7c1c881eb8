import { judgeCoverage } from '../../coverage/requirements.js';
import { type LiveCoverage, shareOf, type Tally, tallyIn } from '../../coverage/results.js';
import { describeUnseen, formatAmount, formatShare, zoneName } from '../../coverage/wording.js';
import type { ParsedDocument } from '../../language/document.js';
import { isCoverageRequirementNode, type Statement } from '../../language/syntax.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import { escapeMarkdown, paragraphs } from './markdown.js';

/** What the picks see of a zone or of the region, and whether that meets a requirement. */
export function coverageHover(
  { field, scope, tree }: ParsedDocument,
  statement: Statement,
  seen: LiveCoverage | undefined,
): string | undefined {
  if (!seen) return undefined;
  const { measure, scoresGround } = OBJECTIVE_TRAITS[field.objective];
  const describe = (tally: Tally | undefined, subject: string): string | undefined => {
    const share = tally && shareOf(tally);
    if (!tally || share === undefined) return undefined;
    const amounts = `${formatAmount(tally.seen, field)} of ${formatAmount(tally.total, field)} in ${measure}`;
    return `The picks cover **${formatShare(share)}** of ${escapeMarkdown(subject)}: ${amounts}.`;
  };

  if (statement.kind === 'zone' && statement.label) {
    const zone = scope.zones.indexOf(statement);
    return describe(tallyIn(seen, zone), zoneName(field, zone));
  }
  if (statement.kind === 'region' && scoresGround) {
    return paragraphs(
      describe(seen.whole, 'the ground'),
      describeUnseen(field, seen.unseen, seen.unseenCount),
    );
  }
  if (!isCoverageRequirementNode(statement)) return undefined;
  // The editor shows the message of one that is not met already, as its error.
  const verdict = judgeCoverage(field, seen)[
    tree.statements.filter(isCoverageRequirementNode).indexOf(statement)
  ];
  return verdict.isMet ? escapeMarkdown(verdict.message) : undefined;
}
