import type { CurvePoint } from '../design/results.js';
import type { ParsedDocument } from '../language/document.js';
import { addAgent, removeAgent, removeStrategy } from '../language/edits/declarations.js';
import { addLink, removeLink, replaceLinks } from '../language/edits/links.js';
import { moveAgent, moveSensor, reshapeSensor } from '../language/edits/sensors.js';
import { applyEdits, type TextEdit } from '../language/edits/text-edit.js';
import { addWall, moveCorner, removeWall } from '../language/edits/walls.js';
import { InputError } from '../model/errors.js';
import type { PageEdit } from './from-page.js';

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
      return moveCorner(document, edit.from, edit.to);
    case 'addAgent':
      return addAgent(document, edit.position, edit.sensors, edit.facing);
    case 'addWall':
      return addWall(document, edit.points);
    case 'removeAgent':
      return removeAgent(document, edit.index);
    case 'removeStrategy':
      return removeStrategy(document, edit.index);
    case 'removeWall':
      return removeWall(document, edit.index);
    case 'addLink':
    case 'removeLink':
      if (edit.link.some((agent) => agent >= document.field.agents.length)) {
        throw new InputError('unknown-name', 'That agent is not in the file.');
      }
      return (edit.kind === 'addLink' ? addLink : removeLink)(document, edit.link);
    case 'design': {
      const point = curve.find(({ kind, links }) => kind === edit.goal && links.length === edit.links);
      if (!point) throw new InputError('outdated', 'That design is no longer on the chart.');
      return replaceLinks(document, point.links);
    }
  }
}
