import type { ParsedDocument } from '../language/document.js';
import type { AgentNode, Span, StrategyNode, TargetNode } from '../language/syntax.js';
import { SHAPES } from '../shapes/table.js';
import { formatCount } from '../text/numbers.js';

export interface OutlineItem extends Span {
  readonly kind: 'agent' | 'disk' | 'set' | 'target';
  readonly name: string;
  readonly nameSpan: Span;
  readonly detail: string;
  readonly children: readonly OutlineItem[];
}

/** The declarations, from the top, until `most` items are listed. */
export function outlineOf(document: ParsedDocument, most = Infinity): OutlineItem[] {
  const items: OutlineItem[] = [];
  let count = 0;
  for (const node of document.tree.statements) {
    if (count >= most) break;
    if (!('name' in node)) continue;
    const item = itemOf(document, node);
    items.push(item);
    count += 1 + item.children.length;
  }
  return items;
}

function itemOf(document: ParsedDocument, node: AgentNode | StrategyNode | TargetNode): OutlineItem {
  const members = node.kind === 'agent' ? node.members.filter((member) => member.kind !== 'use') : [];
  return {
    kind: node.kind === 'sector' ? 'disk' : node.kind,
    // VS Code refuses a blank name.
    name: node.name.text.trim() === '' ? `"${node.name.text}"` : node.name.text,
    nameSpan: node.name,
    start: node.start,
    end: node.end,
    detail: detailOf(document, node),
    children: members.map((member) => itemOf(document, member)),
  };
}

function detailOf({ scope, field }: ParsedDocument, node: AgentNode | StrategyNode | TargetNode): string {
  if (node.kind === 'target') return `target, weight ${node.weight?.value ?? 1}`;
  if (node.kind !== 'agent') {
    const sizes = SHAPES[node.kind].dimensions.flatMap(({ word }) =>
      node[word] ? `${word} ${node[word].value}` : [],
    );
    return [...(node.fixed ? ['fixed'] : []), ...(sizes.length > 0 ? sizes : [node.kind])].join(', ');
  }
  const agent = field.agents[scope.indexes.agent.get(node.name.text) ?? 0];
  return formatCount(agent.strategies.length, 'strategy', 'strategies');
}
