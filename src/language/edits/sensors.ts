import { InputError } from '../../model/errors.js';
import { showName } from '../../model/names.js';
import type { Point } from '../../model/network.js';
import type { Dimension, Sizes } from '../../shapes/shape.js';
import { SHAPES } from '../../shapes/table.js';
import type { ParsedDocument } from '../document.js';
import { printPosition } from '../print/values.js';
import { type AgentNode, pointOf, type StrategyNode } from '../syntax.js';
import { changeNumber, changePoint, checkWritable, checkWritablePoint, itemAt, standsAt } from './points.js';
import type { TextEdit } from './text-edit.js';

/** An agent's strategies that share a centre are one sensor. They move together, and so does an agent there. */
export function moveSensor(document: ParsedDocument, strategy: number, center: Point): TextEdit[] {
  const node = sensorAt(document, strategy);
  const owner = document.scope.ownerOf(strategy);
  const written = node.center ?? owner?.position;
  if (!written) throw new InputError('no-position', `${showName(node.name.text)} has no centre.`);
  return owner ? moveWithin(owner, pointOf(written), center) : changePoint(written, center);
}

/** The agent's own strategies that are centred on it move along. */
export function moveAgent({ scope }: ParsedDocument, agent: number, position: Point): TextEdit[] {
  const node = itemAt(scope.agents, agent, 'agent');
  if (node.position) return moveWithin(node, pointOf(node.position), position);
  checkWritablePoint(position);
  return [{ start: node.name.end, end: node.name.end, text: printPosition(position) }];
}

/** Rewrites only the numbers that change, of those that the shape has. */
export function reshapeSensor(document: ParsedDocument, strategy: number, sizes: Sizes): TextEdit[] {
  const node = sensorAt(document, strategy);
  return SHAPES[node.kind].dimensions.flatMap((dimension) => {
    const [written, value] = [node[dimension.word], sizes[dimension.word]];
    if (!written || value === undefined) return [];
    checkDimension(dimension, value);
    return changeNumber(written, value);
  });
}

export function checkDimension({ range }: Dimension, value: number): void {
  if (range?.holds(value) === false) throw new InputError(range.code, range.message);
  checkWritable(value);
}

function moveWithin(agent: AgentNode, from: Point, to: Point): TextEdit[] {
  const centers = agent.members.map((member) => (member.kind === 'use' ? undefined : member.center));
  return [agent.position, ...centers].flatMap((point) =>
    standsAt(point, from) ? changePoint(point, to) : [],
  );
}

function sensorAt({ scope }: ParsedDocument, strategy: number): StrategyNode {
  const node = itemAt(scope.strategies, strategy, 'strategy');
  if (SHAPES[node.kind].placement === 'center') return node;
  throw new InputError(
    'not-a-sensor',
    `The ${node.kind} ${showName(node.name.text)} has no place on the map.`,
  );
}
