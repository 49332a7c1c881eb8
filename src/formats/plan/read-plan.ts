import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import type { FeatureSet } from '../features/features.js';
import { mapFeatures, type MapOptions } from '../features/maps.js';
import { cornersOf } from '../features/shapes.js';
import { DEGREES_REMEDY } from '../places/doubts.js';
import { degreesIfTheyFit, median, type CoordinateSystem, type Located } from '../places/system.js';
import type { ImportReport } from '../common/report.js';
import type { Sources } from '../request/request.js';
import { baseName, inSource, type Source } from '../common/source.js';
import { rowsOf } from '../table/open-rows.js';
import { Table } from '../table/table.js';
import { unitCalled } from '../table/units.js';
import { planPositions, planTableFeatures, type PlanTableOptions } from './plan-table.js';
import { statedRole, type PlanRole } from './roles.js';
import { onLayers, reportUnread } from './layers.js';

export interface PlanOptions extends PlanTableOptions, MapOptions {
  /** The layers to read, parted by commas. The next three hold for one file each. */
  readonly layers?: string;
  readonly wallLayers?: string;
  readonly obstacleLayers?: string;
  readonly regionLayers?: string;
  /** The unit of the plan's files, whatever a drawing states. */
  readonly planUnit?: string;
  readonly planSheet?: string;
  /** The sides of the region block sight. */
  readonly walled?: boolean;
}

/** The features of one file, and what they are to become. Without a role, each feature's own decides. */
export interface PlanPart extends Located, Pick<FeatureSet, 'features' | 'listsCorners'> {
  readonly role?: PlanRole;
}

const FILES = [
  { file: 'walls', role: 'wall', option: 'wallLayers' },
  { file: 'obstacles', role: 'obstacle', option: 'obstacleLayers' },
  { file: 'region', role: 'region', option: 'regionLayers' },
  { file: 'main', role: undefined, option: 'layers' },
] as const;
/** In degrees this is 20 km, which no wall is. */
const LONGEST_USUAL_SIDE = 0.2;
const WANTED = 'plan. Save it as GeoJSON, KML, DXF or a table of x1, y1, x2 and y2';

export async function readPlan(
  sources: Sources,
  options: PlanOptions,
  report: ImportReport,
): Promise<PlanPart[]> {
  const parts: PlanPart[] = [];
  for (const { file, role, option } of FILES) {
    const source = sources[file];
    if (!source) continue;
    await inSource(source, async () => {
      const all = await featuresOf(source, { ...options, isOutline: role === 'region' }, report);
      const features = onLayers(
        withRole(all, role),
        source,
        { option, named: options[option] ?? options.layers },
        report,
      );
      reportUnread(source, features, report);
      parts.push(planPart(source, { ...all, features }, role));
    });
  }
  return parts.map((part) => ({ ...part, system: systemOf(part, parts, options, report) }));
}

export function planPart(
  source: Source,
  { features, system, listsCorners }: FeatureSet,
  role?: PlanRole,
): PlanPart {
  const spots = features.flatMap(({ shapes, line }) =>
    shapes ? cornersOf({ ...shapes, points: [] }).map(({ x, y }) => ({ x, y, line })) : [],
  );
  if (spots.length === 0) throw new InputError('empty', 'The file holds no lines and no polygons.');
  // A closed ring repeats a corner, so the exact count comes later.
  enforceLimit('wall and obstacle corners', role === 'region' ? 0 : spots.length * 0.75);
  return { source, features, listsCorners, role, spots, system: system ?? degreesIfTheyFit(spots) };
}

async function featuresOf(source: Source, options: PlanOptions, report: ImportReport): Promise<FeatureSet> {
  if (source.format === 'dxf') return (await import('../features/dxf.js')).dxfFeatures(source.text);
  const map = await mapFeatures(source, options, report);
  if (map) return map;
  const rows = rowsOf(
    source,
    {
      option: 'planSheet',
      named: options.planSheet,
      fits: (sheet) => planPositions(new Table(sheet), options).length === 2,
    },
    WANTED,
    report,
  );
  return planTableFeatures(
    source,
    new Table(rows),
    { ...options, unit: options.planUnit ?? options.unit },
    report,
  );
}

/** Our own exports say what each feature is, and hold footprints that are no part of the plan. */
function withRole(all: FeatureSet, role: PlanRole | undefined): FeatureSet {
  const features = all.features.filter(
    (feature) =>
      !feature.properties.has('strategy') && (role === undefined || (statedRole(feature) ?? role) === role),
  );
  return { ...all, features };
}

/** Floor plans are saved as GeoJSON in metres too. The length of their sides gives them away. */
function systemOf(
  part: PlanPart,
  parts: readonly PlanPart[],
  options: PlanOptions,
  report: ImportReport,
): CoordinateSystem {
  const { system, source } = part;
  const unit = unitCalled(options.planUnit ?? '');
  if (system.kind === 'plane') {
    if (source.format === 'dxf' && !unit && !system.unit && options.unit === undefined) {
      report.warn(`${baseName(source)} states no unit.`, { option: 'planUnit', purpose: 'give it' });
    }
    return { kind: 'plane', unit: unit ?? system.unit ?? unitCalled(options.unit ?? '') };
  }
  if (system.kind !== 'degrees' || !system.isAssumed) return system;
  const isFlat = (other: PlanPart): boolean =>
    other.role !== 'region' && usualSide(other) >= LONGEST_USUAL_SIDE;
  const isToldFlat = unit !== undefined && options.crs === undefined;
  if (!isToldFlat && !(usualSide(part) >= LONGEST_USUAL_SIDE && parts.some(isFlat))) return system;
  if (!unit && options.crs === undefined) {
    report.warn(
      `Took ${baseName(source)} to lie on a plane, as in degrees its sides would be over 20 km long.`,
      DEGREES_REMEDY,
    );
  }
  return { kind: 'plane', unit: unit ?? unitCalled(options.unit ?? '') };
}

function usualSide({ spots }: PlanPart): number {
  const sides = spots.slice(1).flatMap((to, index) => {
    const from = spots[index];
    return from.line === to.line ? [Math.hypot(to.x - from.x, to.y - from.y)] : [];
  });
  return median(sides);
}
