import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import type { Area, Field, Obstacle, Point, Wall, Zone } from '../../model/network.js';
import { formatCount } from '../../text/numbers.js';
import type { Feature } from '../features/features.js';
import type { Rings } from '../features/shapes.js';
import type { CommonFrame } from '../places/frame.js';
import { roundTo } from '../../geometry/projection.js';
import type { ImportReport } from '../common/report.js';
import { faultIn, ImportError, inSource } from '../common/source.js';
import { LARGEST_VALUE } from '../table/units.js';
import { derivedRegion } from './derive-region.js';
import { blockersOf, warnOfDoubleLines, withSolidWalls } from './double-lines.js';
import { withLosses } from './losses.js';
import { piecesOf } from './pieces.js';
import { merged } from './polygons.js';
import type { PlanOptions, PlanPart } from './read-plan.js';
import type { Piece, PlanRole } from './roles.js';
import { Scale, USUAL_THICKNESS } from './scale.js';
import { reportSize } from './size.js';

export type Plan = Pick<Field, 'walls' | 'obstacles' | 'zones' | 'region' | 'image'>;

export function buildPlan(
  parts: readonly PlanPart[],
  frame: CommonFrame,
  options: PlanOptions,
  report: ImportReport,
): Plan {
  const scale = new Scale(frame.unit);
  const read = parts.flatMap((part) => inSource(part.source, () => piecesOf(part, frame, options, report)));
  reportSize(
    read.flatMap(({ rings }) => rings[0]),
    frame.unit,
    report,
  );
  const pieces = withThickWalls(withLosses(read, options.losses, report), options, scale, report);

  const withRole = (role: PlanRole): Piece[] => pieces.filter((piece) => piece.role === role);
  enforceLimit(
    'wall and obstacle corners',
    [...withRole('wall'), ...withRole('obstacle')].reduce((sum, { rings }) => sum + rings.flat().length, 0),
  );
  const plan = {
    walls: withRole('wall').map(({ rings, loss }): Wall => ({ points: rings[0], loss })),
    obstacles: withRole('obstacle').map(({ rings: [outline, ...holes], loss }): Obstacle => ({
      ...areaOf(outline),
      holes,
      loss,
    })),
    zones: withRole('zone').map(({ rings, feature }): Zone => ({
      ...areaOf(rings[0]),
      weight: weightOf(feature),
    })),
    image: imageOf(parts, frame),
  };

  const regions = withRole('region');
  const rings = regionRings(pieces, parts, options.enclose, scale, report);
  if (!rings) return plan;
  const [outline, ...holes] = rings;
  const walled =
    options.walled === true || String(regions.at(0)?.feature.properties.get('walled')) === 'true';
  if (holes.length > 0) {
    report.note(
      `Made ${formatCount(holes.length, 'hole')} in the region into ${walled ? 'obstacles' : 'zones of weight 0'}.`,
    );
  }
  const cut = walled
    ? { obstacles: [...plan.obstacles, ...holes.map(areaOf)] }
    : { zones: [...plan.zones, ...holes.map((hole) => ({ ...areaOf(hole), weight: 0 }))] };
  return { ...plan, ...cut, region: { ...areaOf(outline), walled } };
}

/** A derived region and radio losses are only right if a wall's two faces are one thing. Otherwise lines stay as drawn. */
function withThickWalls(
  pieces: readonly Piece[],
  options: PlanOptions,
  scale: Scale,
  report: ImportReport,
): readonly Piece[] {
  const isNeeded = (options.enclose ?? options.losses) !== undefined;
  const thickness =
    scale.given(options.wallThickness) ?? (isNeeded ? USUAL_THICKNESS * scale.metre : undefined);
  if (thickness !== undefined) return withSolidWalls(pieces, thickness, scale, report);
  if (pieces.some(({ role }) => role === 'region')) warnOfDoubleLines(pieces, scale, report);
  return pieces;
}

function regionRings(
  pieces: readonly Piece[],
  parts: readonly PlanPart[],
  enclose: string | undefined,
  scale: Scale,
  report: ImportReport,
): Rings | undefined {
  const regions = pieces.filter(({ role }) => role === 'region').map(({ rings }) => rings);
  if (enclose !== undefined) {
    if (regions.length === 0) return derivedRegion(blockersOf(pieces), enclose, scale, report);
    throw new ImportError('options', 'The plan has a region already, so none can be taken from its walls.');
  }
  const apart = regions.length > 1 ? merged(regions) : regions;
  if (apart.length <= 1) return apart.at(0);
  const { source } = parts.find(({ role }) => role === 'region') ?? parts[0];
  const message = `A region is one polygon, but this has ${apart.length} apart. Keep one of them.`;
  throw faultIn(source, new InputError('region', message));
}

function imageOf(parts: readonly PlanPart[], frame: CommonFrame): Plan['image'] {
  const part = parts.find(({ image }) => image);
  if (!part?.image) return undefined;
  const [first, second] = part.image.corners
    .map(frame.moverFor(part))
    .map(({ x, y }) => ({ x: roundTo(x, 9), y: roundTo(y, 9) }));
  return { ...part.image, corners: [first, second] };
}

function areaOf(vertices: readonly Point[]): Area {
  return { shape: 'polygon', vertices };
}

function weightOf({ properties }: Feature): number {
  const weight = Number(properties.get('weight') ?? 1);
  if (weight >= 0 && weight <= LARGEST_VALUE) return weight;
  throw new InputError('weight', "A zone's weight must be a number, 0 or more.");
}
