/** A stretch of the text, in UTF-16 offsets. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface NameNode extends Span {
  /** Without quotes and escapes, and normalised. */
  readonly text: string;
}

export interface NumberNode extends Span {
  readonly value: number;
}

export interface PointNode extends Span {
  readonly x: NumberNode;
  readonly y: NumberNode;
}

/**
 * A list of names that no limit bounds, kept as a span and read with `namesIn`: a file may hold
 * millions of them.
 */
export type NameList = Span;

/** The parser fills a node as it reads, so a half-typed one lacks its optional parts. */
interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly start: number;
  end: number;
}

export interface DiskNode extends Node<'disk'> {
  readonly name: NameNode;
  center?: PointNode;
  radius?: NumberNode;
}

export interface SetNode extends Node<'set'> {
  readonly name: NameNode;
  covers?: NameList;
}

export interface UseNode extends Node<'use'> {
  readonly names: NameList;
}

export type StrategyNode = DiskNode | SetNode;
export type MemberNode = StrategyNode | UseNode;

/** `agent a, b` gives one node for each name. */
export interface AgentNode extends Node<'agent'> {
  readonly name: NameNode;
  position?: PointNode;
  body?: Span;
  members: readonly MemberNode[];
}

export interface TargetNode extends Node<'target'> {
  readonly name: NameNode;
  position?: PointNode;
  weight?: NumberNode;
}

/** `a, b -> c -> d`: each group is seen by the next. */
export interface ChainNode extends Node<'chain'> {
  readonly groups: readonly (readonly NameNode[])[];
}

export interface CliqueNode extends Node<'clique'> {
  readonly names: readonly NameNode[];
}

export type LinkNode = ChainNode | CliqueNode;

export interface RegionNode extends Node<'region'> {
  readonly shape: 'rect' | 'polygon';
  readonly points: readonly PointNode[];
}

export interface RequireNode extends Node<'require'> {
  readonly guarantee: NumberNode;
}

export interface ObjectiveNode extends Node<'objective'> {
  readonly objective: 'area' | 'targets';
}

export interface OriginNode extends Node<'origin'> {
  readonly point: PointNode;
}

export type SettingNode = RegionNode | RequireNode | ObjectiveNode | OriginNode;
export type Statement = AgentNode | TargetNode | StrategyNode | LinkNode | SettingNode;

export interface SyntaxTree {
  /** In the order of the text. */
  readonly statements: readonly Statement[];
  /** Comments with only blank space between them are one span. */
  readonly comments: readonly Span[];
}

export function isLinkNode(statement: Statement): statement is LinkNode {
  return statement.kind === 'chain' || statement.kind === 'clique';
}

export function firstOfKind<Kind extends Statement['kind']>(
  tree: SyntaxTree,
  kind: Kind,
): Extract<Statement, { kind: Kind }> | undefined {
  return tree.statements.find((node): node is Extract<Statement, { kind: Kind }> => node.kind === kind);
}

/** Visits each link that a statement stands for. */
export function forEachPair(node: LinkNode, visit: (from: NameNode, to: NameNode) => void): void {
  if (node.kind === 'clique') {
    node.names.forEach((to, position) => {
      for (let earlier = 0; earlier < position; earlier++) visit(node.names[earlier], to);
    });
    return;
  }
  for (let hop = 1; hop < node.groups.length; hop++) {
    for (const from of node.groups[hop - 1]) {
      for (const to of node.groups[hop]) visit(from, to);
    }
  }
}

export function agentNamesOf(node: LinkNode): readonly NameNode[] {
  return node.kind === 'clique' ? node.names : node.groups.flat();
}

/** A cursor just after the last character still touches it. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}
