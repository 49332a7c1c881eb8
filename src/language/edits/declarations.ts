import { enforceLimit } from '../../model/limits.js';
import { quoteName } from '../../model/names.js';
import type { Point } from '../../model/network.js';
import type { SensorPattern } from '../../shapes/sensor.js';
import { SHAPES } from '../../shapes/table.js';
import type { ParsedDocument } from '../document.js';
import { printFacing, printPosition } from '../print/values.js';
import { namesIn } from '../parse/scanner.js';
import type { AgentNode, NameNode, UseNode } from '../syntax.js';
import { removeLinksOf } from './links.js';
import { checkWritable, checkWritablePoint, itemAt } from './points.js';
import { checkDimension } from './sensors.js';
import { removeFromList, replaceStatement } from './statements.js';
import { appendLines, indentOf, insertLinesAfter, type TextEdit } from './text-edit.js';

/** A last agent with a fresh name, and a strategy mounted on it for each sensor. */
export function addAgent(
  document: ParsedDocument,
  position: Point,
  sensors: readonly SensorPattern[],
  facing?: number,
): TextEdit[] {
  const { scope, text } = document;
  checkWritablePoint(position);
  checkWritable(facing ?? 0);
  enforceLimit('agents', scope.agents.length + 1);
  enforceLimit('strategies', scope.strategies.length + sensors.length);

  const head = `agent ${quoteName(freshAgentName(document))}${printPosition(position)}${printFacing(facing)}`;
  const indent = indentOf(text, scope.agents.findLast((agent) => agent.members.length > 0)?.members[0]);
  const body = sensors.map(
    (sensor, index) => indent + printSensor(sensor, sensors.length > 1 ? `view${index + 1}` : 'view'),
  );
  const lines = body.length > 0 ? [`${head} {`, ...body, '}'] : [head];
  const last = scope.agents.at(-1);
  return [last ? insertLinesAfter(text, last.end, lines) : appendLines(text, lines)];
}

/** Its links go too. */
export function removeAgent(document: ParsedDocument, agent: number): TextEdit[] {
  const { scope, text } = document;
  const node = itemAt(scope.agents, agent, 'agent');
  const list = agentsDeclaredWith(scope.agents, agent);
  const items = list.map(({ name, end }) => ({ start: name.start, end }));
  const statement = { start: list[0].start, end: list[list.length - 1].end };
  const removal = removeFromList(text, statement, items, (item) => item.start !== node.name.start);
  return [...removal, ...removeLinksOf(document, node.name.text)];
}

/** A shared strategy also leaves each `use` that lists it, and each `default` that names it goes. */
export function removeStrategy({ scope, field, text }: ParsedDocument, strategy: number): TextEdit[] {
  const node = itemAt(scope.strategies, strategy, 'strategy');
  const members = scope.ownerOf(strategy) ? [] : scope.agents.flatMap((agent) => agent.members);
  const stays = (name: NameNode): boolean => name.text !== node.name.text;
  const uses = members.flatMap((member) => (member.kind === 'use' ? shortenUse(text, member, stays) : []));
  const defaults = scope.agents.flatMap((agent, index) =>
    field.agents[index].default === strategy ? (agent.defaults ?? []) : [],
  );
  return [...[node, ...defaults].map((statement) => replaceStatement(text, statement, [])), ...uses];
}

function shortenUse(text: string, use: UseNode, stays: (name: NameNode) => boolean): TextEdit[] {
  return removeFromList(text, use, [...namesIn(text, use.names)], stays);
}

/** It goes on from the last agent's name, if that is numbered: cam07 is followed by cam08. */
function freshAgentName({ scope }: ParsedDocument): string {
  const last = scope.agents.at(-1)?.name.text ?? '';
  const digits = /\d{1,9}$/.exec(last)?.[0];
  const stem = digits ? last.slice(0, -digits.length) : 'sensor';
  for (let number = Number(digits ?? 0) + 1; ; number++) {
    const name = stem + String(number).padStart(digits?.length ?? 1, '0');
    if (!scope.indexes.agent.has(name)) return name;
  }
}

function printSensor(sensor: SensorPattern, name: string): string {
  const sizes = SHAPES[sensor.kind].dimensions.map((dimension) => {
    const value = sensor[dimension.word] ?? dimension.example;
    checkDimension(dimension, value);
    return ` ${dimension.word} ${value}`;
  });
  return `${sensor.kind} ${name}${sizes.join('')}`;
}

/** The agents of one `agent a, b` statement. All but its first start at their name. */
function agentsDeclaredWith(agents: readonly AgentNode[], agent: number): AgentNode[] {
  const goesOn = (index: number): boolean =>
    index < agents.length && agents[index].start === agents[index].name.start;
  let [first, end] = [agent, agent + 1];
  while (first > 0 && goesOn(first)) first--;
  while (goesOn(end)) end++;
  return agents.slice(first, end);
}
