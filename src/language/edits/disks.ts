import { InputError } from '../../model/errors.js';
import type { Disk } from '../../model/network.js';
import type { ParsedDocument } from '../document.js';
import { LARGEST_NUMBER } from '../parse-values.js';
import { replace, type TextEdit } from './text-edit.js';

/** Rewrites only the numbers that change. */
export function changeDisk(document: ParsedDocument, strategy: number, { center, radius }: Disk): TextEdit[] {
  const node = document.scope.strategies.at(strategy);
  if (node?.kind !== 'disk' || !node.center || !node.radius) {
    throw new InputError('not-a-disk', 'That strategy is not a disk.');
  }
  const changes = [
    [node.center.x, center.x],
    [node.center.y, center.y],
    [node.radius, radius],
  ] as const;
  if (radius <= 0 || !changes.every(([, value]) => Math.abs(value) <= LARGEST_NUMBER)) {
    throw new InputError('bad-radius', 'A disk needs a finite centre and a radius above 0.');
  }
  return changes
    .filter(([old, value]) => old.value !== value)
    .map(([old, value]) => replace(old, String(value)));
}
