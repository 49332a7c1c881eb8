import { LENGTH_UNITS } from '../../model/units.js';
import { PROTOCOL_KINDS } from '../../model/protocol.js';
import type { Cursor } from './cursor.js';
import { FAILING_PARTS, isRelative, OBJECTIVE_WORDS, OVERLAP_WORDS, VARIED_QUANTITIES } from '../keywords.js';
import { parseNumber, parsePoint, parseShare } from './values.js';
import { type FailNode, type ObjectiveNode, type OriginNode, type OverlapNode } from '../syntax.js';
import {
  type CoverageRequirementNode,
  type RequireLocalNode,
  type RequireNode,
  type UnitNode,
  type ProtocolNode,
  type VaryNode,
} from '../syntax.js';

// Each of these begins after its keyword, which stands at `start`.

export function parseRequire(
  cursor: Cursor,
  start: number,
): RequireNode | RequireLocalNode | CoverageRequirementNode {
  if (cursor.acceptWord('coverage')) {
    const share = parseShare(cursor, 'a share such as 90%');
    const zone = cursor.acceptWord('in') ? cursor.name("a zone's name") : undefined;
    return { kind: 'require-coverage', share, zone, start, end: cursor.previousEnd };
  }
  if (cursor.acceptWord('unseen')) {
    const zone = cursor.name("a zone's name");
    return { kind: 'require-unseen', zone, start, end: cursor.previousEnd };
  }
  const isLocal = cursor.acceptWord('local');
  cursor.expectWord(
    'guarantee',
    isLocal ? "'guarantee'" : "'guarantee', 'local guarantee', 'coverage' or 'unseen'",
  );
  const guarantee = parseShare(cursor, 'a guarantee such as 1/3, 0.33 or 33%');
  return { kind: isLocal ? 'require-local' : 'require', guarantee, start, end: cursor.previousEnd };
}

export function parseObjective(cursor: Cursor, start: number): ObjectiveNode {
  const objective = cursor.expectOneOf(OBJECTIVE_WORDS);
  return { kind: 'objective', objective, start, end: cursor.previousEnd };
}

export function parseOrigin(cursor: Cursor, start: number): OriginNode {
  const point = parsePoint(cursor);
  return { kind: 'origin', point, start, end: cursor.previousEnd };
}

export function parseUnit(cursor: Cursor, start: number): UnitNode {
  const unit = cursor.expectOneOf(LENGTH_UNITS);
  const drawingUnit = cursor.acceptWord('drawing') ? cursor.expectOneOf(LENGTH_UNITS) : undefined;
  return { kind: 'unit', unit, drawingUnit, start, end: cursor.previousEnd };
}

export function parseOverlap(cursor: Cursor, start: number): OverlapNode {
  const rule = cursor.expectOneOf(OVERLAP_WORDS);
  return { kind: 'overlap', rule, start, end: cursor.previousEnd };
}

export function parseProtocol(cursor: Cursor, start: number): ProtocolNode {
  const protocol = cursor.expectOneOf(PROTOCOL_KINDS);
  const sweeps = protocol === 'revise' ? parseNumber(cursor, 'the number of sweeps, such as 3') : undefined;
  return { kind: 'protocol', protocol, sweeps, start, end: cursor.previousEnd };
}

export function parseVary(cursor: Cursor, start: number): VaryNode {
  const quantity = cursor.expectOneOf(VARIED_QUANTITIES);
  const deviation = isRelative(quantity)
    ? parseShare(cursor, 'a standard deviation such as 5%')
    : parseNumber(cursor, 'the standard deviation');
  if (cursor.at('%')) {
    const unit = quantity === 'bearing' ? 'degrees' : "the file's unit of length";
    cursor.fail('syntax', cursor.span, `A ${quantity} varies in ${unit}, not by a percentage.`);
  }
  return { kind: 'vary', quantity, deviation, start, end: cursor.previousEnd };
}

export function parseFail(cursor: Cursor, start: number): FailNode {
  const parts = cursor.expectOneOf(FAILING_PARTS);
  const rate = parseShare(cursor, 'a rate such as 10%');
  return { kind: 'fail', parts, rate, start, end: cursor.previousEnd };
}
