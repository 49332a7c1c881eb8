import type {
  Area,
  LengthUnit,
  ObjectiveKind,
  OverlapRule,
  Point,
  Radio,
  Protocol,
} from '../model/network.js';
import type { Dimension } from '../shapes/shape.js';
import type { ShapeKind } from '../shapes/table.js';
import { isShapeWord, type VariedQuantity } from './keywords.js';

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

export interface ShareNode extends NumberNode {
  /** Written as neither a percentage nor a fraction. */
  readonly isPlain?: boolean;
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

/** It starts at its word. */
export interface FacingNode extends Span {
  readonly bearing: NumberNode;
}

type Dimensions = { [Word in Dimension['word']]?: NumberNode };

/** A strategy of any shape. Which parts it may have is in the table of shapes. */
export interface StrategyNode extends Node<ShapeKind>, Dimensions {
  readonly name: NameNode;
  fixed?: boolean;
  center?: PointNode;
  facing?: FacingNode;
  covers?: NameList;
  /** Whether a target in `covers` has a strength of its own. */
  listsStrengths?: boolean;
  strength?: NumberNode;
  rimStrength?: NumberNode;
}

export interface UseNode extends Node<'use'> {
  readonly names: NameList;
}

export interface DefaultNode extends Node<'default'> {
  readonly name: NameNode;
}

export type MemberNode = StrategyNode | UseNode;

/** `agent a, b` gives one node for each name. */
export interface AgentNode extends Node<'agent'> {
  readonly name: NameNode;
  position?: PointNode;
  facing?: FacingNode;
  body?: Span;
  members: readonly MemberNode[];
  /** More than one is an error. */
  defaults?: readonly DefaultNode[];
}

export interface TargetNode extends Node<'target'> {
  readonly name: NameNode;
  position?: PointNode;
  weight?: NumberNode;
}

/** `a, b -> c -> d`: each group is seen by the next. */
export interface ChainNode extends Node<'chain'> {
  readonly groups: readonly (readonly NameNode[])[];
  /** What follows `fails`. */
  rate?: NumberNode;
}

export interface CliqueNode extends Node<'clique'> {
  readonly names: readonly NameNode[];
  rate?: NumberNode;
}

export type LinkNode = ChainNode | CliqueNode;

export interface WrittenArea extends Span {
  readonly shape: Area['shape'];
  readonly points: readonly PointNode[];
}

type AreaNode<Kind extends string> = Node<Kind> & WrittenArea;

export type RegionNode = AreaNode<'region'> & { readonly walled: boolean };
export type ObstacleNode = AreaNode<'obstacle'> & {
  readonly holes: readonly WrittenArea[];
  readonly loss?: NumberNode;
};
export type ZoneNode = AreaNode<'zone'> & { readonly label?: NameNode; readonly weight?: NumberNode };
export type ImageNode = AreaNode<'image'> & { readonly path: NameNode };

export interface WallNode extends Node<'wall'> {
  readonly points: readonly PointNode[];
  readonly loss?: NumberNode;
}

export interface RequireNode extends Node<'require'> {
  readonly guarantee: NumberNode;
}

export interface RequireLocalNode extends Node<'require-local'> {
  readonly guarantee: NumberNode;
}

export interface RequireCoverageNode extends Node<'require-coverage'> {
  readonly share: NumberNode;
  readonly zone?: NameNode;
}

export interface RequireUnseenNode extends Node<'require-unseen'> {
  readonly zone: NameNode;
}

export type CoverageRequirementNode = RequireCoverageNode | RequireUnseenNode;

export interface ObjectiveNode extends Node<'objective'> {
  readonly objective: ObjectiveKind;
}

export interface OverlapNode extends Node<'overlap'> {
  readonly rule: OverlapRule;
}

export interface ProtocolNode extends Node<'protocol'> {
  readonly protocol: Protocol['kind'];
  /** What follows `revise`. */
  readonly sweeps?: NumberNode;
}

export interface VaryNode extends Node<'vary'> {
  readonly quantity: VariedQuantity;
  readonly deviation: ShareNode;
}

export interface FailNode extends Node<'fail'> {
  readonly parts: 'agents' | 'links';
  readonly rate: NumberNode;
}

export interface RadioNode extends Node<'radio'> {
  readonly terms: { readonly [Term in keyof Radio]: NumberNode };
}

/** `radio a -> b fails 8%`. */
export interface MeasuredRateNode extends Node<'measured-rate'> {
  readonly from: NameNode;
  readonly to: NameNode;
  readonly rate: NumberNode;
}

export interface OriginNode extends Node<'origin'> {
  readonly point: PointNode;
}

export interface UnitNode extends Node<'unit'> {
  readonly unit: LengthUnit;
  readonly drawingUnit?: LengthUnit;
}

export type SettingNode =
  | RegionNode
  | RequireNode
  | RequireLocalNode
  | ObjectiveNode
  | OriginNode
  | UnitNode
  | ImageNode
  | OverlapNode
  | ProtocolNode
  | VaryNode
  | FailNode;
export type PlanNode = WallNode | ObstacleNode | ZoneNode;
export type Statement =
  | AgentNode
  | TargetNode
  | StrategyNode
  | LinkNode
  | SettingNode
  | PlanNode
  | CoverageRequirementNode
  | RadioNode
  | MeasuredRateNode;

export interface SyntaxTree {
  /** In the order of the text. */
  readonly statements: readonly Statement[];
  /** Comments with only blank space between them are one span. */
  readonly comments: readonly Span[];
  /** Where each word starts that is a keyword there, and could be a name elsewhere. In order. */
  readonly contextualKeywords: readonly number[];
}

export function isStrategyNode(node: Statement | MemberNode): node is StrategyNode {
  return isShapeWord(node.kind);
}

export function isPlanNode(node: Statement): node is PlanNode {
  return node.kind === 'wall' || node.kind === 'obstacle' || node.kind === 'zone';
}

export function isCoverageRequirementNode(node: Statement | MemberNode): node is CoverageRequirementNode {
  return node.kind === 'require-coverage' || node.kind === 'require-unseen';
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

export function pointOf(node: PointNode): Point {
  return { x: node.x.value, y: node.y.value };
}

/** A cursor just after the last character still touches it. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}
