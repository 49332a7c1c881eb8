import { isSamePoint } from '../../geometry/points.js';
import type { Point } from '../../model/network.js';
import { enforceImportLimit } from '../common/limits.js';
import { excerpt } from '../common/names.js';
import type { Feature, FeatureSet, Remark } from '../features/features.js';
import { shapesOf, type Rings, type Shapes } from '../features/shapes.js';
import { within } from '../plan/grid.js';
import { Clip } from './clip.js';
import { RADIANS } from './curves.js';
import { figuresOf, planeOf, type Figure } from './entities.js';
import {
  composed,
  IN_PLACE,
  isTilted,
  placed,
  scaled,
  UP,
  type Placement,
  type Point3,
} from './placement.js';
import type { DxfRecord } from './records.js';
import { Drawing, nameOf, type Block } from './sections.js';

const NO_PROPERTIES = new Map<string, unknown>();
const EXTERNAL = 4;

const INVISIBLE: Remark = { verb: 'Left out', singular: 'invisible entity', plural: 'invisible entities' };
const CLIPPED: Remark = {
  verb: 'Cut',
  singular: 'entity at the edge of a clipped block',
  plural: 'entities at the edges of clipped blocks',
};
const TILTED: Remark = {
  verb: 'Flattened',
  singular: 'tilted entity',
  plural: 'tilted entities',
  advice: 'What is tilted is read as it looks from above, and may be no wall.',
};

/** What the block references around an entity do to it. */
interface Context {
  readonly placement: Placement;
  /** Inside a block, layer 0 stands for the layer that the block is put on. */
  readonly layer: string;
  /** A block on a frozen layer is hidden whole, so all of it counts as on that layer. */
  readonly isFrozen: boolean;
  readonly clips: readonly Clip[];
  readonly depth: number;
}

/** What model space shows from above, with blocks put in place. dxf-parser drops what it does not know without a word. */
export function dxfFeatures(text: string): FeatureSet {
  const drawing = new Drawing(text);
  const { features, missingFiles } = new ModelSpace(drawing);
  const { hiddenLayers, unit } = drawing;
  return { features, hiddenLayers, missingFiles: [...missingFiles], system: { kind: 'plane', unit } };
}

class ModelSpace {
  readonly features: Feature[] = [];
  readonly missingFiles = new Set<string>();
  private pointCount = 0;

  constructor(private readonly drawing: Drawing) {
    const context = { placement: IN_PLACE, layer: '0', isFrozen: false, clips: [], depth: 0 };
    for (const entity of drawing.entities) {
      const isOnPaper = entity.number(67, 0) !== 0;
      if (!isOnPaper) this.add(entity, context);
    }
  }

  private add(entity: DxfRecord, around: Context): void {
    const own = entity.name(8, '0');
    const layer = own === '0' || around.isFrozen ? around.layer : own;
    const feature = { line: entity.line, layer, properties: NO_PROPERTIES };
    // An entity is read again for each copy of its block, so a long one counts as its length.
    this.count(Math.ceil(entity.groups.length / 32) || 1, entity);
    if (entity.number(60, 0) !== 0) return void this.features.push({ ...feature, remark: INVISIBLE });
    if (entity.type === 'INSERT') return this.insert(entity, feature, { ...around, layer });

    const figures = figuresOf(entity);
    if (!figures) return void this.features.push({ ...feature, remark: unreadable(entity.type) });
    for (const figure of figures) {
      this.count(figure.lines.flat().length - 1, entity);
      this.features.push({ ...feature, ...seenFromAbove(figure, around) });
    }
  }

  private insert(insert: DxfRecord, feature: Feature, around: Context): void {
    enforceImportLimit('nested blocks', around.depth, insert.line);
    const block = this.drawing.blocks.get(nameOf(insert));
    if (!block) return void this.features.push({ ...feature, remark: undefinedBlock(insert.name(2)) });
    const isFrozen = around.isFrozen || this.drawing.frozenLayers.has(around.layer.toLowerCase());
    if (block.head.hasFlag(70, EXTERNAL) && block.entities.length === 0 && !isFrozen) {
      this.missingFiles.add(block.head.name(1) || block.head.name(2));
    }

    const filter = this.drawing.clipFilterOf(insert);
    for (const copy of copiesOf(insert, block)) {
      const placement = composed(around.placement, copy);
      const clip = filter && Clip.of(filter, placement);
      this.count(clip?.corners.length ?? 1, insert);
      const clips = clip ? [...around.clips, clip] : around.clips;
      const inside = { placement, layer: around.layer, isFrozen, clips, depth: around.depth + 1 };
      for (const entity of block.entities) this.add(entity, inside);
    }
  }

  private count(points: number, { line }: DxfRecord): void {
    enforceImportLimit('points in a drawing, blocks included', (this.pointCount += points), line);
  }
}

function seenFromAbove(
  { plane, lines, fill, isCenterLine, arc }: Figure,
  { placement, clips }: Context,
): Partial<Feature> {
  const whole = composed(placement, plane);
  const moved = (points: readonly Point3[]): Point3[] => points.map((point) => placed(whole, point));
  const drawn = lines.map(moved);
  const shown = clips.reduce<Rings>((left, clip) => left.flatMap((line) => clip.partsOf(line)), drawn);
  const isCut = shown.length !== drawn.length || shown.some((line, index) => line !== drawn[index]);
  const remark = isTilted(whole) ? TILTED : undefined;
  if (shown.length === 0) return { remark: CLIPPED };

  const solids = (polygons: Rings[]): Rings[] =>
    clips.reduce<Rings[]>(
      (left, clip) => within(left, clip.corners),
      polygons.map((rings) => rings.map(moved)),
    );
  return {
    shapes: shapesAlong(shown),
    solids: fill && (() => solids(fill())),
    isCenterLine,
    arc: arc && !isCut ? { center: placed(whole, arc.center), points: moved(arc.points) } : undefined,
    elevation: drawn.flat().reduce((lowest, { z = 0 }) => Math.min(lowest, z), Infinity),
    remark: isCut ? CLIPPED : remark,
  };
}

function shapesAlong(lines: Rings): Shapes {
  const isClosed = (line: readonly Point[]): boolean => line.length > 3 && isSamePoint(line[0], line.at(-1));
  return shapesOf({
    lines: lines.filter((line) => !isClosed(line)),
    polygons: lines.filter(isClosed).map((ring) => [ring]),
  });
}

/** For each copy in an INSERT's rows and columns, the move from the block's coordinates to its own. */
function* copiesOf(insert: DxfRecord, { head }: Block): Iterable<Placement> {
  const angle = insert.number(50, 0) * RADIANS;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = composed(planeOf(insert), {
    axes: [{ x: cos, y: sin }, { x: -sin, y: cos }, UP],
    origin: insert.point(10),
  });
  const [a, b, c] = IN_PLACE.axes.map((axis, index) => scaled(axis, insert.number(41 + index, 1)));
  const toBase = { x: -head.number(10, 0), y: -head.number(20, 0), z: -head.number(30, 0) };
  for (let row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
    for (let column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
      const origin = { x: column * insert.number(44, 0), y: row * insert.number(45, 0) };
      const stretched = composed(turned, { axes: [a, b, c], origin });
      yield { ...stretched, origin: placed(stretched, toBase) };
    }
  }
}

function unreadable(type: string): Remark {
  const advice = 'To keep such lines, convert them to flat polylines.';
  return {
    verb: 'Left out',
    singular: `${excerpt(type)} entity`,
    plural: `${excerpt(type)} entities`,
    advice,
  };
}

function undefinedBlock(name: string): Remark {
  const [singular, plural] = ['copy', 'copies'].map((word) => `${word} of the block ${excerpt(name)}`);
  return { verb: 'Left out', singular, plural, advice: 'The drawing does not define it.' };
}
