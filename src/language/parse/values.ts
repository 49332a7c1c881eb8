import { ABANDON_STATEMENT, Cursor } from './cursor.js';
import { Problems } from '../diagnostics.js';
import type { NumberNode, PointNode, ShareNode } from '../syntax.js';

/** Far beyond any real field, and small enough that products of lengths stay finite. */
export const LARGEST_NUMBER = 1e50;

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const NOT_FINITE = /^(?:nan|inf|infinity)$/i;
const DECIMAL_COMMA =
  'Write decimals with a point, as in 0.5: a number has no decimal comma or thousands separator.';

/** A number outside a point, where a comma between digits can only be a mistake. */
export function parseNumber(cursor: Cursor, what: string): NumberNode {
  const number = parseCoordinate(cursor, what);
  if (cursor.atCommaInNumber()) {
    cursor.advance();
    cursor.fail('decimal-comma', { start: number.start, end: cursor.span.end }, DECIMAL_COMMA);
  }
  return number;
}

export function parsePoint(cursor: Cursor): PointNode {
  const { start } = cursor;
  cursor.expect('(', 'a point such as (3, 4)');
  const x = parseCoordinate(cursor, 'the x coordinate');
  const tightComma = cursor.atCommaInNumber();
  cursor.expect(',', "',' between the coordinates");
  const y = parseCoordinate(cursor, 'the y coordinate');

  // (0,5) is a point, but (0,5, 2) and (2, 0,5) are not.
  const goesOn = cursor.at(',') || cursor.at(';') || cursor.at('word') || cursor.at('number');
  if (cursor.atCommaInNumber() || (tightComma && goesOn)) {
    while (!cursor.at(')') && !cursor.at('newline') && !cursor.at('end')) cursor.advance();
    cursor.accept(')');
    const message = `A point has two coordinates. ${DECIMAL_COMMA}`;
    cursor.fail('decimal-comma', { start, end: cursor.previousEnd }, message);
  }
  cursor.expect(')', "')' to close the point");
  return { x, y, start, end: cursor.previousEnd };
}

/** `1/3`, `0.33` or `33%`. */
export function parseShare(cursor: Cursor, what: string): ShareNode {
  const first = parseNumber(cursor, what);
  let { value } = first;
  const isPlain = !cursor.at('%') && !cursor.at('/');
  if (cursor.accept('%')) value /= 100;
  else if (cursor.accept('/')) value /= parseNumber(cursor, 'the denominator').value;

  const share = { value, isPlain, start: first.start, end: cursor.previousEnd };
  if (!Number.isFinite(value)) {
    cursor.fail('not-finite', share, 'This fraction is not finite: it divides by 0.');
  }
  return share;
}

function parseCoordinate(cursor: Cursor, what: string): NumberNode {
  const { start, value: spelling } = cursor;
  if (!cursor.at('word') && !cursor.at('number')) cursor.expected(what);
  if (!DECIMAL.test(spelling)) {
    if (!NOT_FINITE.test(spelling)) cursor.expected(`a number for ${what}`);
    cursor.fail('not-finite', cursor.span, `${spelling} is not a finite number.`);
  }

  const value = Number(spelling);
  if (Math.abs(value) > LARGEST_NUMBER) {
    const message = `This number is too large: it must be finite, and at most ${LARGEST_NUMBER} in size.`;
    cursor.fail('not-finite', cursor.span, message);
  }
  cursor.advance();
  // Adding 0 turns -0 into 0.
  return { value: value + 0, start, end: cursor.previousEnd };
}

/** A guarantee typed on its own, as `require guarantee` would read it. */
export function readShare(text: string): number | undefined {
  const cursor = new Cursor(text, new Problems());
  try {
    const { value } = parseShare(cursor, 'a share');
    return cursor.at('end') && value >= 0 && value <= 1 ? value : undefined;
  } catch (error) {
    if (error !== ABANDON_STATEMENT) throw error;
    return undefined;
  }
}
