import { InputError } from '../../model/errors.js';
import { nameProblem, quoteName } from '../../model/names.js';
import type { Point } from '../../model/network.js';
import { formatRatio } from '../../text/numbers.js';

const LINE_WIDTH = 100;

/** `head` and then the items, going on after a comma where the line is full. `tail` ends the last line. */
export function wrapList(head: string, items: readonly string[], indent = '', tail = ''): string[] {
  const lines: string[] = [];
  let line = `${indent}${head}`;
  items.forEach((item, index) => {
    if (index > 0 && line.length + item.length + 2 > LINE_WIDTH) {
      lines.push(line);
      line = `${indent} `;
    }
    line += index < items.length - 1 ? ` ${item},` : ` ${item}`;
  });
  lines.push(line + tail);
  return lines;
}

/** As `wrapList`, but without commas if the points fit on one line. */
export function wrapPoints(head: string, points: readonly Point[], indent = '', tail = ''): string[] {
  const items = points.map(printPoint);
  const line = `${indent}${head} ${items.join(' ')}${tail}`;
  return line.length <= LINE_WIDTH || items.length <= 2 ? [line] : wrapList(head, items, indent, tail);
}

export function printName(name: string): string {
  const problem = nameProblem(name);
  if (problem) throw new InputError('bad-name', `Cannot write the name ${JSON.stringify(name)}. ${problem}`);
  return quoteName(name);
}

export function printString(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

export function printPoint({ x, y }: Point): string {
  return `(${x}, ${y})`;
}

export function printPosition(position: Point | undefined): string {
  return position ? ` at ${printPoint(position)}` : '';
}

/** As a fraction, if one reads back as the same number. */
export function printFraction(share: number): string {
  const ratio = formatRatio(share);
  const [numerator, denominator = 1] = ratio.split('/').map(Number);
  return numerator / denominator === share ? ratio : String(share);
}

/** As a percentage, if one reads back as the same number. */
export function printPercentage(share: number): string {
  const percent = Number((share * 100).toPrecision(15));
  return percent / 100 === share ? `${percent}%` : String(share);
}

export function printFacing(facing: number | undefined): string {
  return facing === undefined ? '' : ` facing ${facing}`;
}
