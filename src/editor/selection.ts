import type { ParsedDocument } from '../language/document.js';
import { nodesOfKind } from '../language/edits/plan.js';
import { spanOfLink } from '../language/resolve/links.js';
import { type AgentNode, type ChainNode, type NameNode, type Span, touches } from '../language/syntax.js';
import { PLAN_PART_KINDS } from '../model/plan-parts.js';
import type { SelectedPart } from '../model/selection.js';
import { type NetworkSymbol, occurrenceAt, statementAt } from './symbols.js';

type LinkSelection = Extract<SelectedPart, { kind: 'link' }>;

/** What the cursor is on: a name, else the link of an arrow, else the declaration around it. */
export function selectionAt(document: ParsedDocument, offset: number): SelectedPart | undefined {
  const statement = statementAt(document, offset);
  if (!statement) return undefined;
  const of = PLAN_PART_KINDS.find((kind) => kind === statement.kind);
  if (of) {
    return { kind: 'plan', of, index: nodesOfKind(document, of).findIndex((node) => node === statement) };
  }
  const agent =
    statement.kind === 'agent' ? document.scope.indexes.agent.get(statement.name.text) : undefined;

  let occurrence = occurrenceAt(document, offset);
  if (!occurrence && statement.kind === 'chain') return linkAt(document, statement, offset);
  if (!occurrence && 'name' in statement) {
    const member = statement.kind === 'agent' ? strategyAround(statement, offset) : undefined;
    occurrence = occurrenceAt(document, (member ?? statement.name).start);
  }
  return occurrence && selectionOf(occurrence.symbol, agent);
}

export function spanOfSelection(document: ParsedDocument, selection: SelectedPart): Span | undefined {
  const { scope, links } = document;
  if (selection.kind === 'plan') {
    const node = nodesOfKind(document, selection.of).at(selection.index);
    return node && { start: node.start, end: node.start + node.kind.length };
  }
  if (selection.kind === 'agent') return scope.agents.at(selection.agent)?.name;
  if (selection.kind === 'strategy') return scope.strategies.at(selection.strategy)?.name;
  if (selection.kind === 'target') return scope.targets.at(selection.target)?.name;
  const source = links.sourceOf([selection.from, selection.to]);
  return source && spanOfLink(source);
}

function selectionOf({ namespace, index }: NetworkSymbol, agent: number | undefined): SelectedPart {
  if (namespace === 'zone') return { kind: 'plan', of: 'zone', index };
  if (namespace === 'strategy') return { kind: 'strategy', strategy: index, agent };
  return namespace === 'agent' ? { kind: 'agent', agent: index } : { kind: 'target', target: index };
}

function strategyAround(agent: AgentNode, offset: number): NameNode | undefined {
  const member = agent.members.find((node) => touches(node, offset));
  return member?.kind === 'use' ? undefined : member?.name;
}

/** Between two names: the link from the last name before the arrow to the first name after the cursor. */
export function linkAt(
  document: ParsedDocument,
  { groups }: ChainNode,
  offset: number,
): LinkSelection | undefined {
  const endsAfter = (name: NameNode): boolean => name.end > offset;
  const hop = groups.findIndex((group) => group.some(endsAfter));
  const to = groups[hop]?.find(endsAfter);
  if (!to) return undefined;
  if (hop === 0) return linkSelection(document, to, groups[1][0]);
  return linkSelection(document, groups[hop - 1][groups[hop - 1].length - 1], to);
}

function linkSelection(
  { scope }: ParsedDocument,
  seen: NameNode,
  viewer: NameNode,
): LinkSelection | undefined {
  const link = scope.linkBetween(seen, viewer);
  return link && { kind: 'link', from: link[0], to: link[1] };
}
