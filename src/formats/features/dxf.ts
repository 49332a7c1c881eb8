import { isSamePoint } from '../../geometry/points.js';
import { InputError } from '../../model/errors.js';
import type { Point } from '../../model/network.js';
import { enforceImportLimit } from '../common/limits.js';
import { cleanName, excerpt } from '../common/names.js';
import { unitCalled, type Unit } from '../table/units.js';
import { isTurnedOver, pointsAlong, pointAt } from './dxf-outlines.js';
import { dxfRecords, type DxfRecord } from './dxf-records.js';
import type { Feature, FeatureSet } from './features.js';
import { shapesOf } from './shapes.js';

/** By the number in $INSUNITS. */
const UNITS: Readonly<Record<number, string>> = {
  1: 'in',
  2: 'ft',
  3: 'mi',
  4: 'mm',
  5: 'cm',
  6: 'm',
  7: 'km',
  10: 'yd',
  13: 'um',
  14: 'dm',
  21: 'ftUS',
};
const ANNOTATION =
  /^(M?TEXT|(ARC_)?DIMENSION|ATT(RIB|DEF)|(M|MULTI)?LEADER|TOLERANCE|POINT|VIEWPORT|SEQEND|ACAD_TABLE)$/;
const NO_PROPERTIES = new Map<string, unknown>();

interface Block {
  readonly base: Point;
  readonly entities: DxfRecord[];
}

interface Drawing {
  unit?: Unit;
  readonly hiddenLayers: Set<string>;
  readonly blocks: Map<string, Block>;
  readonly entities: DxfRecord[];
}

/** The lines of model space, with blocks put in place. dxf-parser drops what it does not know without a word. */
export function dxfFeatures(text: string): FeatureSet {
  const { unit, hiddenLayers, blocks, entities } = readDrawing(text);
  const features: Feature[] = [];
  let pointCount = 0;
  const count = (points: number, line: number): void =>
    enforceImportLimit('points in a drawing, blocks included', (pointCount += points), line);

  function place(entity: DxfRecord, move: (point: Point) => Point, blockLayer: string, depth: number): void {
    const { line, type } = entity;
    // Inside a block, layer 0 stands for the layer that the block is put on.
    const own = cleanName(entity.text(8) ?? '0');
    const layer = own === '0' ? blockLayer : own;
    if (type !== 'INSERT') {
      const points = pointsAlong(entity)?.map(move);
      count(points?.length || 1, line);
      const isClosed = points && points.length > 3 && isSamePoint(points[0], points[points.length - 1]);
      const shapes = points && shapesOf(isClosed ? { polygons: [[points]] } : { lines: [points] });
      features.push({ line, layer, shapes, properties: NO_PROPERTIES, unread: points ? undefined : type });
      return;
    }
    enforceImportLimit('nested blocks', depth, line);
    const name = entity.text(2) ?? '';
    const block = blocks.get(name.toLowerCase());
    if (!block) throw new InputError('syntax', `The drawing has no block ${excerpt(name)}.`, { line });
    for (const copy of copiesOf(entity, block.base)) {
      count(1, line);
      for (const part of block.entities) place(part, (point) => move(copy(point)), layer, depth + 1);
    }
  }

  for (const entity of entities) place(entity, (point) => point, '0', 0);
  return { features, hiddenLayers, system: { kind: 'plane', unit } };
}

function readDrawing(text: string): Drawing {
  const drawing: Drawing = { hiddenLayers: new Set(), blocks: new Map(), entities: [] };
  let entities: DxfRecord[] | undefined;
  let kept = 0;
  for (const record of dxfRecords(text)) {
    const { type } = record;
    const name = cleanName(record.text(2) ?? '').toLowerCase();
    if (type === 'SECTION') {
      entities = name === 'entities' ? drawing.entities : undefined;
      if (name === 'header') drawing.unit = unitOf(record);
    } else if (type === 'BLOCK') {
      entities = [];
      const base = { x: record.number(10, 0), y: record.number(20, 0) };
      drawing.blocks.set((record.text(2) ?? '').toLowerCase(), { base, entities });
    } else if (type === 'ENDBLK' || type === 'ENDSEC') {
      entities = undefined;
    } else if (type === 'LAYER') {
      if (record.number(70, 0) & 1 || record.number(62, 0) < 0) drawing.hiddenLayers.add(name);
    } else if (entities && !ANNOTATION.test(type) && record.number(67, 0) === 0) {
      enforceImportLimit('points in a drawing, blocks included', ++kept, record.line);
      const last = entities.at(-1);
      if (type === 'VERTEX' && last) (last.vertices ??= []).push(record);
      else entities.push(record);
    }
  }
  return drawing;
}

function unitOf(header: DxfRecord): Unit | undefined {
  const code = header
    .splitAt(9)
    .find((variable) => variable.text(9) === '$INSUNITS')
    ?.number(70, 0);
  if (!code) return undefined;
  return unitCalled(UNITS[code] ?? '') ?? { name: `$INSUNITS ${code}`, measures: 'unknown', size: 1 };
}

/** For each copy in an INSERT's rows and columns, the move from the block's coordinates to its own. */
function* copiesOf(insert: DxfRecord, base: Point): Iterable<(point: Point) => Point> {
  const at = pointAt(insert, 10);
  const [scaleX, scaleY] = [insert.number(41, 1), insert.number(42, 1)];
  const angle = (insert.number(50, 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const mirror = isTurnedOver(insert) ? -1 : 1;
  for (let row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
    for (let column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
      const shift = { x: column * insert.number(44, 0), y: row * insert.number(45, 0) };
      yield (point) => {
        const [x, y] = [(point.x - base.x) * scaleX + shift.x, (point.y - base.y) * scaleY + shift.y];
        return { x: mirror * (at.x + cos * x - sin * y), y: at.y + sin * x + cos * y };
      };
    }
  }
}
