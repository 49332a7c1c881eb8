import type { Namespace } from '../language/diagnostics.js';
import type { ParsedDocument } from '../language/document.js';
import { namesIn } from '../language/parse/scanner.js';
import {
  agentNamesOf,
  isCoverageRequirementNode,
  isLinkNode,
  type MemberNode,
  type NameNode,
} from '../language/syntax.js';
import { isStrategyNode, type Statement, type StrategyNode, touches } from '../language/syntax.js';

/** A declared thing: an index into the network's list of that kind. */
export interface NetworkSymbol {
  readonly namespace: Namespace;
  readonly index: number;
}

export interface Occurrence {
  readonly symbol: NetworkSymbol;
  readonly name: NameNode;
}

export function statementAt({ tree }: ParsedDocument, offset: number): Statement | undefined {
  return tree.statements.findLast((statement) => touches(statement, offset));
}

export function declarationOf({ scope }: ParsedDocument, { namespace, index }: NetworkSymbol): NameNode {
  // Only a zone with a name is a symbol.
  if (namespace === 'zone') return scope.zones[index].label as NameNode;
  const nodes = { agent: scope.agents, target: scope.targets, strategy: scope.strategies }[namespace];
  return nodes[index].name;
}

export function occurrenceAt(document: ParsedDocument, offset: number): Occurrence | undefined {
  const statement = statementAt(document, offset);
  if (!statement) return undefined;
  for (const { namespace, name, own } of namesOf(document, statement)) {
    if (!touches(name, offset)) continue;
    const index = own
      ? document.scope.strategies.indexOf(own)
      : document.scope.indexes[namespace].get(name.text);
    return index === undefined || index < 0 ? undefined : { symbol: { namespace, index }, name };
  }
  return undefined;
}

/** Every place that names the symbol, its declaration too, in the order of the text. */
export function occurrencesOf(document: ParsedDocument, symbol: NetworkSymbol): NameNode[] {
  const declared = declarationOf(document, symbol);
  const owner = symbol.namespace === 'strategy' ? document.scope.ownerOf(symbol.index) : undefined;
  const found: NameNode[] = [];
  for (const statement of owner ? [owner] : document.tree.statements) {
    for (const { namespace, name, own } of namesOf(document, statement)) {
      const isNamed = namespace === symbol.namespace && name.text === declared.text;
      if (isNamed && own?.name === (owner && declared)) found.push(name);
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

export interface WrittenName {
  readonly namespace: Namespace;
  readonly name: NameNode;
  readonly isDeclaration?: boolean;
  /** An agent's own strategy, which no lookup by name can find. */
  readonly own?: StrategyNode;
}

export function* namesOf(
  document: ParsedDocument,
  node: Statement | MemberNode,
  isMember = false,
): Generator<WrittenName> {
  if (node.kind === 'agent') {
    yield { namespace: 'agent', name: node.name, isDeclaration: true };
    for (const member of node.members) yield* namesOf(document, member, true);
    for (const { name } of node.defaults ?? []) {
      const own = node.members.filter(isStrategyNode).find((member) => member.name.text === name.text);
      yield { namespace: 'strategy', name, own };
    }
  } else if (node.kind === 'target') {
    yield { namespace: 'target', name: node.name, isDeclaration: true };
  } else if (node.kind === 'zone') {
    if (node.label) yield { namespace: 'zone', name: node.label, isDeclaration: true };
  } else if (isCoverageRequirementNode(node)) {
    if (node.zone) yield { namespace: 'zone', name: node.zone };
  } else if (node.kind === 'use') {
    for (const name of namesIn(document.text, node.names)) yield { namespace: 'strategy', name };
  } else if (isStrategyNode(node)) {
    yield { namespace: 'strategy', name: node.name, isDeclaration: true, own: isMember ? node : undefined };
    if (!node.covers) return;
    for (const name of namesIn(document.text, node.covers)) yield { namespace: 'target', name };
  } else if (node.kind === 'measured-rate') {
    for (const name of [node.from, node.to]) yield { namespace: 'agent', name };
  } else if (isLinkNode(node)) {
    for (const name of agentNamesOf(node)) yield { namespace: 'agent', name };
  }
}
