import { isIndex } from '../../model/arguments.js';
import { InputError } from '../../model/errors.js';
import type { Point } from '../../model/network.js';
import { LARGEST_NUMBER } from '../parse/values.js';
import type { NumberNode, PointNode } from '../syntax.js';
import { replace, type TextEdit } from './text-edit.js';

/** Throws unless a file can hold the number. */
export function checkWritable(value: number): void {
  if (Math.abs(value) <= LARGEST_NUMBER) return;
  throw new InputError('not-finite', `A number must be finite, and at most ${LARGEST_NUMBER} in size.`);
}

export function checkWritablePoint({ x, y }: Point): void {
  checkWritable(x);
  checkWritable(y);
}

/** No edit if the value stays, so that its spelling does too. */
export function changeNumber(node: NumberNode, value: number): TextEdit[] {
  checkWritable(value);
  return node.value === value ? [] : [replace(node, String(value))];
}

export function changePoint(node: PointNode, { x, y }: Point): TextEdit[] {
  return [...changeNumber(node.x, x), ...changeNumber(node.y, y)];
}

export function standsAt(node: PointNode | undefined, { x, y }: Point): node is PointNode {
  return node?.x.value === x && node.y.value === y;
}

/** The item at an index that came from outside. */
export function itemAt<Item>(items: readonly Item[], index: number, noun: string): Item {
  if (isIndex(index, items.length)) return items[index];
  throw new InputError('bad-argument', `The file has no such ${noun}.`);
}
