import { isSamePoint } from '../../geometry/points.js';
import { showName } from '../../model/names.js';
import type { ObjectiveKind, Point, Strategy } from '../../model/network.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import { SHAPES } from '../../shapes/table.js';
import { Cursor } from '../parse/cursor.js';
import type { Problems } from '../diagnostics.js';
import { STRENGTH } from '../parse/strategy.js';
import { parseShare } from '../parse/values.js';
import { namesIn } from '../parse/scanner.js';
import type { Scope } from './scope.js';
import {
  type AgentNode,
  type FacingNode,
  type NameNode,
  type NumberNode,
  pointOf,
  type StrategyNode,
} from '../syntax.js';

const STAND_IN: Point = { x: 0, y: 0 };

/** The facing that holds for a sensor: its own, or else that of the agent at whose position it is. */
export function facingOf(
  { facing, center }: StrategyNode,
  owner: AgentNode | undefined,
): FacingNode | undefined {
  if (facing || !owner?.facing || !owner.position) return facing;
  return !center || isSamePoint(pointOf(center), pointOf(owner.position)) ? owner.facing : undefined;
}

/** Builds a strategy of any shape from its row in the table of shapes. */
export class StrategyResolver {
  constructor(
    private readonly text: string,
    private readonly scope: Scope,
    private readonly objective: ObjectiveKind,
    private readonly problems: Problems,
  ) {}

  resolve(node: StrategyNode, owner: AgentNode | undefined): Strategy {
    const { placement, dimensions } = SHAPES[node.kind];
    const parts: Record<string, unknown> = { kind: node.kind, name: node.name.text, shared: !owner };
    if (placement === 'list') Object.assign(parts, this.listedTargets(node));
    else if (node.center) parts.center = pointOf(node.center);
    else Object.assign(parts, this.mount(node, owner));

    for (const { word, example, range } of dimensions) {
      const written = node[word];
      if (written && range?.holds(written.value) === false) {
        this.problems.error(range.code, written, range.message);
      }
      parts[word] = written?.value ?? example;
    }
    const facing = placement === 'center' ? facingOf(node, owner) : undefined;
    if (facing) parts.facing = facing.bearing.value;
    if (node.fixed) parts.fixed = true;
    if (node.strength) parts.strength = this.strength(node.strength);
    if (node.strength && node.rimStrength) parts.rimStrength = this.fade(node.strength, node.rimStrength);
    return parts as unknown as Strategy;
  }

  private mount(node: StrategyNode, owner: AgentNode | undefined): { center: Point; mounted?: true } {
    if (owner?.position) return { center: pointOf(owner.position), mounted: true };

    // A half-typed strategy has its syntax error already.
    if (SHAPES[node.kind].dimensions.every(({ word }) => node[word])) {
      const advice = owner
        ? `Give it, or the agent ${showName(owner.name.text)}, a position with 'at (x, y)'.`
        : "It belongs to no agent, so it needs 'at (x, y)'.";
      const message = `The ${node.kind} ${showName(node.name.text)} has no centre. ${advice}`;
      this.problems.error('no-position', node.name, message);
    }
    return { center: STAND_IN };
  }

  private listedTargets(node: StrategyNode): { covers: number[]; strengths?: number[] } {
    if (!OBJECTIVE_TRAITS[this.objective].scoresTargets) {
      const message = `A ${node.kind} covers targets, but the objective is ${this.objective}. Use a disk, or ${this.wayToTargets()}.`;
      this.problems.error('set-needs-targets', { start: node.start, end: node.name.end }, message);
    }
    const ownStrength = node.strength?.value ?? 1;
    const strengths = new Map<number, number>();
    for (const name of node.covers ? namesIn(this.text, node.covers) : []) {
      const strength = node.listsStrengths ? this.strengthAfter(name) : undefined;
      const target = this.scope.resolve('target', name);
      if (target === undefined) continue;
      if (strengths.has(target)) this.scope.reportRepeat(name);
      else strengths.set(target, strength ?? ownStrength);
    }
    const covers = [...strengths.keys()];
    const listed = node.listsStrengths ? [...strengths.values()] : [];
    return listed.some((strength) => strength !== ownStrength) ? { covers, strengths: listed } : { covers };
  }

  /** The tree does not keep these: a file may hold millions. */
  private strengthAfter(name: NameNode): number | undefined {
    const cursor = new Cursor(this.text, this.problems, name.end);
    return cursor.accept('(') ? this.strength(parseShare(cursor, STRENGTH)) : undefined;
  }

  private strength(node: NumberNode): number {
    if (node.value < 0 || node.value > 1) {
      this.problems.error('bad-strength', node, 'A strength is from 0 to 1, such as 0.9 or 90%.');
    }
    return node.value;
  }

  private fade(atCenter: NumberNode, atRim: NumberNode): number {
    if (!OBJECTIVE_TRAITS[this.objective].scoresTargets) {
      const message = `A strength fades only over targets, but the objective is ${this.objective}. Give one strength, or ${this.wayToTargets()}.`;
      this.problems.error('fade-needs-targets', { start: atCenter.start, end: atRim.end }, message);
    }
    return this.strength(atRim);
  }

  private wayToTargets(): string {
    return this.scope.targets.length > 0 ? "write 'objective targets'" : 'declare a target';
  }
}
