import type { CurvePoint } from '../design/results.js';
import type { ParsedDocument } from '../language/document.js';
import { changeDisk } from '../language/edits/disks.js';
import { addLink, removeLink, replaceLinks } from '../language/edits/links.js';
import type { TextEdit } from '../language/edits/text-edit.js';
import { InputError } from '../model/errors.js';
import type { PageEdit } from './from-page.js';

/** Throws an InputError that gives the reason if the edit cannot be made. */
export function textEditsFor(
  document: ParsedDocument,
  edit: PageEdit,
  curve: readonly CurvePoint[] = [],
): TextEdit[] {
  if (edit.kind === 'disk') return changeDisk(document, edit.strategy, edit.disk);
  if (edit.kind === 'design') {
    const point = curve.find(({ kind, links }) => kind === edit.goal && links.length === edit.links);
    if (!point) throw new InputError('outdated', 'That design is no longer on the chart.');
    return replaceLinks(document, point.links);
  }
  if (edit.link.some((agent) => agent >= document.field.agents.length)) {
    throw new InputError('unknown-name', 'That agent is not in the file.');
  }
  return edit.kind === 'addLink' ? addLink(document, edit.link) : removeLink(document, edit.link);
}
