import type { ParsedDocument } from '../../language/document.js';
import { isLinkNode, type Span, type Statement } from '../../language/syntax.js';
import type { Link } from '../../model/dag.js';
import { isTwoWay, protocolOf } from '../../model/protocol.js';
import type { SelectedPart } from '../../model/selection.js';
import type { Findings } from '../findings.js';
import { linkAt, selectionAt } from '../selection.js';
import { summaryOf } from '../statement-help.js';
import { occurrenceAt, statementAt } from '../symbols.js';
import { agentHover } from './agent.js';
import { guaranteesMarkdown } from './bounds.js';
import { coverageHover } from './coverage.js';
import { boldName, escapeMarkdown, paragraphs } from './markdown.js';
import { planHover } from './plan.js';
import { protocolHover } from './protocol.js';
import { strategyHover, targetHover } from './strategy.js';
import { agentInTrials, describeRate, linkInTrials, targetInTrials } from './trials.js';

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

export interface HoverFindings extends Findings {
  /** What removing the link of `hoveredLink` would change, in plain text. */
  readonly removal?: string;
}

export function hoverAt(
  document: ParsedDocument,
  offset: number,
  findings: HoverFindings,
): Hover | undefined {
  const statement = statementAt(document, offset);
  if (!statement) return undefined;
  const name = occurrenceAt(document, offset)?.name;
  const selection = selectionAt(document, offset);
  const link = hoveredLink(document, offset);
  const markdown = paragraphs(
    selection && describeSelection(document, selection, findings),
    link && linkInTrials(document, link, findings.stress),
    findings.removal !== undefined && escapeMarkdown(findings.removal),
    coverageHover(document, statement, findings.seen),
    !name && describeStatement(document, statement, findings, link !== undefined),
  );
  if (markdown === '') return undefined;
  return { span: name ?? { start: offset, end: offset }, markdown };
}

/** The link that a hover here tells of: that of an arrow, or of a name after one. */
export function hoveredLink(document: ParsedDocument, offset: number): Link | undefined {
  const name = occurrenceAt(document, offset)?.name;
  const statement = statementAt(document, offset);
  if (statement?.kind !== 'chain' || (name && statement.groups[0].includes(name))) return undefined;
  const selection = linkAt(document, statement, name?.start ?? offset);
  return selection && [selection.from, selection.to];
}

function describeSelection(
  document: ParsedDocument,
  selection: SelectedPart,
  { coverage, stress }: Findings,
): string {
  const { field } = document;
  switch (selection.kind) {
    case 'plan':
      return '';
    case 'agent':
      return paragraphs(
        agentHover(document, selection.agent, coverage),
        agentInTrials(selection.agent, stress),
      );
    case 'strategy':
      return strategyHover(field, selection.strategy, selection.agent, coverage);
    case 'target':
      return paragraphs(
        targetHover(field, selection.target, coverage),
        targetInTrials(selection.target, stress),
      );
    case 'link': {
      const [from, to] = [selection.from, selection.to].map((agent) => boldName(field.agents[agent].name));
      if (isTwoWay(protocolOf(field))) {
        return `${from} and ${to} hear each other, and ${from} is the earlier in order.`;
      }
      return `${to} hears the pick of ${from}.`;
    }
  }
}

function describeStatement(
  document: ParsedDocument,
  statement: Statement,
  findings: Findings,
  isOnLink: boolean,
): string | undefined {
  const { field } = document;
  if (isLinkNode(statement)) {
    return paragraphs(
      statement.kind === 'clique' && summaryOf('clique'),
      statement.rate && !isOnLink && describeRate(statement.rate.value, 'each of these links'),
      guaranteesMarkdown(field, findings),
    );
  }
  if (statement.kind === 'protocol') {
    return paragraphs(protocolHover(field, findings.coverage), guaranteesMarkdown(field, findings));
  }
  if (statement.kind !== 'require' && statement.kind !== 'require-local') {
    return planHover(document, statement);
  }
  const verdict = statement.kind === 'require' ? findings.verdict : findings.localVerdict;
  return paragraphs(
    verdict?.outcome === 'met' && escapeMarkdown(verdict.message),
    guaranteesMarkdown(field, findings),
  );
}
