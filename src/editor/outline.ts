import type { ParsedDocument } from '../language/document.js';
import { isPlanNode } from '../language/syntax.js';
import type { AgentNode, PlanNode, Span, StrategyNode, TargetNode } from '../language/syntax.js';
import { SHAPES, type ShapeKind } from '../shapes/table.js';
import { formatCount } from '../text/numbers.js';

export interface OutlineItem extends Span {
  readonly kind: 'agent' | 'target' | ShapeKind | PlanNode['kind'];
  readonly name: string;
  readonly nameSpan: Span;
  readonly detail: string;
  readonly children: readonly OutlineItem[];
}

/** The declarations, and each run of walls, obstacles or zones, from the top until `most` items are listed. */
export function outlineOf(document: ParsedDocument, most = Infinity): OutlineItem[] {
  const { statements } = document.tree;
  const items: OutlineItem[] = [];
  let [count, runStart] = [0, 0];
  for (const [index, node] of statements.entries()) {
    if (count >= most) break;
    if (statements[runStart].kind !== node.kind) runStart = index;
    if ('name' in node) {
      const item = itemOf(document, node);
      items.push(item);
      count += 1 + item.children.length;
    } else if (isPlanNode(node) && statements.at(index + 1)?.kind !== node.kind) {
      items.push(runItem(node, statements[runStart].start, index + 1 - runStart));
      count++;
    }
  }
  return items;
}

function runItem({ kind, end }: PlanNode, start: number, length: number): OutlineItem {
  const nameSpan = { start, end: start + kind.length };
  return { kind, name: formatCount(length, kind), nameSpan, start, end, detail: '', children: [] };
}

function itemOf(document: ParsedDocument, node: AgentNode | StrategyNode | TargetNode): OutlineItem {
  const members = node.kind === 'agent' ? node.members.filter((member) => member.kind !== 'use') : [];
  return {
    kind: node.kind,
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
