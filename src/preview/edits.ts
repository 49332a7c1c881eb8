import type { CurvePoint } from '../design/results.js';
import type { ParsedDocument } from '../language/document.js';
import { addAgent, removeAgent, removeStrategy } from '../language/edits/declarations.js';
import { writeDesign } from '../language/edits/design.js';
import { addLink, removeLink } from '../language/edits/links.js';
import {
  addObstacle,
  addWall,
  addZone,
  moveCorners,
  removePart,
  setImage,
  setRegion,
} from '../language/edits/plan.js';
import { moveAgent, moveDevices, moveSensor, reshapeSensor } from '../language/edits/sensors.js';
import { applyEdits, type TextEdit } from '../language/edits/text-edit.js';
import { InputError } from '../model/errors.js';
import type { Area } from '../model/network.js';
import { changeOf, type PlanMove } from './following.js';
import type { AreaRole, PageEdit } from './from-page.js';

/** Throws an InputError that gives the reason if the edit cannot be made. */
export function textEditsFor(
  document: ParsedDocument,
  edit: PageEdit,
  curve: readonly CurvePoint[] = [],
): TextEdit[] {
  const edits = translate(document, edit, curve);
  // The page waits for a new text or a refusal before it sends its next edit.
  if (applyEdits(document.text, edits) === document.text) {
    throw new InputError('no-change', 'The file already says so.');
  }
  return edits;
}

function translate(document: ParsedDocument, edit: PageEdit, curve: readonly CurvePoint[]): TextEdit[] {
  switch (edit.kind) {
    case 'moveSensor':
      return moveSensor(document, edit.strategy, edit.to, edit.facing);
    case 'reshape':
      return reshapeSensor(document, edit.strategy, edit.sizes);
    case 'moveAgent':
      return moveAgent(document, edit.agent, edit.to, edit.facing);
    case 'moveCorner':
    case 'movePart':
      return movePlan(document, edit);
    case 'addAgent':
      return addAgent(document, edit.position, edit.sensors, edit.facing);
    case 'addWall':
      return addWall(document, edit.points);
    case 'addArea':
      return addArea(document, edit.role, edit.area);
    case 'setImage':
      return setImage(document, edit.image, edit.unit);
    case 'removeAgent':
      return removeAgent(document, edit.index);
    case 'removeStrategy':
      return removeStrategy(document, edit.index);
    case 'removePart':
      return removePart(document, edit.part);
    case 'addLink':
    case 'removeLink':
      if (edit.link.some((agent) => agent >= document.field.agents.length)) {
        throw new InputError('unknown-name', 'That agent is not in the file.');
      }
      return (edit.kind === 'addLink' ? addLink : removeLink)(document, edit.link);
    case 'design': {
      const point = curve.find(({ kind, links }) => kind === edit.goal && links.length === edit.links);
      if (!point) throw new InputError('outdated', 'That design is no longer on the chart.');
      return writeDesign(document, point);
    }
  }
}

function addArea(document: ParsedDocument, role: AreaRole, area: Area): TextEdit[] {
  if (role === 'obstacle') return addObstacle(document, area);
  if (role === 'zone') return addZone(document, area);
  return setRegion(document, { ...area, walled: role === 'walledRegion' });
}

function movePlan(document: ParsedDocument, move: PlanMove): TextEdit[] {
  const { parts, corners, devices } = changeOf(document.field, move);
  return [
    ...parts.flatMap((part) => moveCorners(document, part, corners)),
    ...moveDevices(document, devices),
  ];
}
