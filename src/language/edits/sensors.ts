import { withinTurn } from '../../geometry/bearings.js';
import { keyOfPoint } from '../../geometry/points.js';
import { InputError } from '../../model/errors.js';
import { showName } from '../../model/names.js';
import type { Point } from '../../model/network.js';
import type { Dimension, Sizes } from '../../shapes/shape.js';
import { SHAPES } from '../../shapes/table.js';
import type { ParsedDocument } from '../document.js';
import { printFacing, printPosition } from '../print/values.js';
import {
  type AgentNode,
  type FacingNode,
  isStrategyNode,
  type PointNode,
  pointOf,
  type StrategyNode,
} from '../syntax.js';
import { changeNumber, changePoint, checkWritable, checkWritablePoint, itemAt, standsAt } from './points.js';
import type { TextEdit } from './text-edit.js';

/**
 * An agent's strategies that share a centre are one device. They move together, and so does an agent there.
 * Their old facing goes, since it belongs to the old place.
 */
export function moveSensor(
  document: ParsedDocument,
  strategy: number,
  center: Point,
  facing?: number,
): TextEdit[] {
  const node = sensorAt(document, strategy);
  const owner = document.scope.ownerOf(strategy);
  const written = node.center ?? owner?.position;
  if (!written) throw new InputError('no-position', `${showName(node.name.text)} has no centre.`);
  if (owner) return moveWithin(document.text, owner, pointOf(written), center, facing);
  return [...changePoint(written, center), ...changeFacing(document.text, node.facing, written, facing)];
}

/** The agent's own strategies that are centred on it move along. */
export function moveAgent(
  { scope, text }: ParsedDocument,
  agent: number,
  position: Point,
  facing?: number,
): TextEdit[] {
  const node = itemAt(scope.agents, agent, 'agent');
  if (node.position) return moveWithin(text, node, pointOf(node.position), position, facing);
  checkWritablePoint(position);
  return [{ start: node.name.end, end: node.name.end, text: printPosition(position) }];
}

/** All that stands at one place goes to another, and its facing turns by so many degrees. */
export interface DeviceMove {
  readonly from: Point;
  readonly to: Point;
  readonly turn: number;
}

export function moveDevices({ scope }: ParsedDocument, moves: readonly DeviceMove[]): TextEdit[] {
  const moveFrom = new Map(moves.map((move) => [keyOfPoint(move.from), move]));
  const editsFor = (written?: PointNode, facing?: FacingNode, place = written): TextEdit[] => {
    const move = place && moveFrom.get(keyOfPoint(pointOf(place)));
    if (!move) return [];
    const bearing = move.turn === 0 ? undefined : facing?.bearing;
    return [
      ...(written ? changePoint(written, move.to) : []),
      ...(bearing ? changeNumber(bearing, Math.round(withinTurn(bearing.value + move.turn))) : []),
    ];
  };
  return [
    ...scope.agents.flatMap(({ position, facing }) => editsFor(position, facing)),
    ...scope.strategies.flatMap(({ center, facing }, index) =>
      editsFor(center, facing, center ?? scope.ownerOf(index)?.position),
    ),
  ];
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

/** The facing is written on the agent if that stands there, and else on each sensor. */
function moveWithin(text: string, agent: AgentNode, from: Point, to: Point, facing?: number): TextEdit[] {
  const { position } = agent;
  const isCarried = standsAt(position, from);
  const edits = isCarried
    ? [...changePoint(position, to), ...changeFacing(text, agent.facing, position, facing)]
    : [];
  for (const member of agent.members) {
    if (!isStrategyNode(member)) continue;
    const written = member.center ?? position;
    if (!standsAt(written, from)) continue;
    if (member.center) edits.push(...changePoint(member.center, to));
    edits.push(...changeFacing(text, member.facing, written, isCarried ? undefined : facing));
  }
  return edits;
}

/** A new facing follows the point. */
function changeFacing(
  text: string,
  written: FacingNode | undefined,
  point: PointNode,
  facing?: number,
): TextEdit[] {
  if (facing === undefined) {
    return written
      ? [{ start: text.slice(0, written.start).trimEnd().length, end: written.end, text: '' }]
      : [];
  }
  checkWritable(facing);
  return written
    ? changeNumber(written.bearing, facing)
    : [{ start: point.end, end: point.end, text: printFacing(facing) }];
}

function sensorAt({ scope }: ParsedDocument, strategy: number): StrategyNode {
  const node = itemAt(scope.strategies, strategy, 'strategy');
  if (SHAPES[node.kind].placement === 'center') return node;
  throw new InputError(
    'not-a-sensor',
    `The ${node.kind} ${showName(node.name.text)} has no place on the map.`,
  );
}
