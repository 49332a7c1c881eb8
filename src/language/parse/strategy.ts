import type { Dimension } from '../../shapes/shape.js';
import { SHAPES } from '../../shapes/table.js';
import type { Cursor } from './cursor.js';
import { SHAPE_WORDS } from '../keywords.js';
import { parseNumber, parsePoint, parseShare } from './values.js';
import type { FacingNode, StrategyNode } from '../syntax.js';

export const STRENGTH = 'a strength from 0 to 1';

/** The node joins its siblings as soon as its name is read, so a later slip leaves the name known. */
export function parseStrategy(cursor: Cursor, siblings: { push(node: StrategyNode): void }): void {
  const { start } = cursor;
  const fixed = cursor.acceptWord('fixed');
  const kind = cursor.expectOneOf(SHAPE_WORDS);
  const name = cursor.name(`a name for the ${kind}`);
  const node: StrategyNode = { kind, name, start, end: name.end };
  if (fixed) node.fixed = true;
  cursor.count('strategies', 1, name);
  siblings.push(node);

  while (parseClause(cursor, node)) node.end = cursor.previousEnd;
  const missing = SHAPES[kind].dimensions.find(({ word }) => !node[word]);
  if (!missing) return;
  const isBare = node.end === name.end && SHAPES[kind].placement === 'center';
  cursor.expected(
    isBare ? `'at' and the ${kind}'s centre` : `'${missing.word}' and the ${kind}'s ${missing.word}`,
  );
}

/** Reads one of the parts after the name, which may come in any order. False if none stands here. */
function parseClause(cursor: Cursor, node: StrategyNode): boolean {
  const { word } = cursor;
  if (word === undefined) return false;
  const { placement, dimensions } = SHAPES[node.kind];
  const dimension: Dimension | undefined = dimensions.find((candidate) => candidate.word === word);

  if (dimension) {
    takeOnce(cursor, node[dimension.word]);
    node[dimension.word] = parseNumber(cursor, `the ${word}`);
  } else if (word === 'at' && placement === 'center') {
    takeOnce(cursor, node.center);
    node.center = parsePoint(cursor);
  } else if (word === 'facing' && placement === 'center') {
    refuseRepeat(cursor, node.facing);
    node.facing = parseFacing(cursor);
  } else if (word === 'covers' && placement === 'list') {
    takeOnce(cursor, node.covers);
    parseCovers(cursor, node);
  } else if (word === 'strength') {
    takeOnce(cursor, node.strength);
    node.strength = parseShare(cursor, STRENGTH);
    if (placement === 'center' && cursor.acceptWord('to')) node.rimStrength = parseShare(cursor, STRENGTH);
  } else {
    return false;
  }
  return true;
}

/** The cursor stands at the word. */
export function parseFacing(cursor: Cursor): FacingNode {
  const { start } = cursor;
  cursor.takeWord();
  const bearing = parseNumber(cursor, 'the bearing that it faces, in degrees');
  return { bearing, start, end: bearing.end };
}

function takeOnce(cursor: Cursor, earlier: object | undefined): void {
  refuseRepeat(cursor, earlier);
  cursor.takeWord();
}

function refuseRepeat(cursor: Cursor, earlier: object | undefined): void {
  if (earlier) cursor.fail('syntax', cursor.span, `This strategy has '${cursor.word}' already.`);
}

function parseCovers(cursor: Cursor, node: StrategyNode): void {
  const { start } = cursor;
  do {
    cursor.name("a target's name");
    if (!cursor.accept('(')) continue;
    parseShare(cursor, STRENGTH);
    cursor.expect(')', "')' after the strength");
    node.listsStrengths = true;
  } while (cursor.acceptListComma());
  node.covers = { start, end: cursor.previousEnd };
}
