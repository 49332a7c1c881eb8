import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import type { FeatureSet } from '../features/features.js';
import { mapFeatures, type MapOptions } from '../features/maps.js';
import { cornersOf } from '../features/shapes.js';
import { DEGREES_REMEDY } from '../places/doubts.js';
import { degreesIfTheyFit, median, type CoordinateSystem, type Located } from '../places/system.js';
import type { ImportReport } from '../common/report.js';
import { PLAN_FILES, type Sources } from '../request/request.js';
import { baseName, inSource, type Source } from '../common/source.js';
import { rowsOf } from '../table/open-rows.js';
import { Table } from '../table/table.js';
import { unitCalled } from '../table/units.js';
import { planPositions, planTableFeatures, type PlanTableOptions } from './plan-table.js';
import { statedRole, type PlanRole } from './roles.js';
import { onLayers, type LayerChoice } from './layers.js';
import { explainingXrefs, refuseUnreadable, reportRemarks } from './remarks.js';
import { Scale } from './scale.js';
import { doubtUnits } from './size.js';
import { onStorey } from './storeys.js';
import { withoutSwings } from './swings.js';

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
  /** The next three are lengths, such as `50cm`. This one is the widest opening to close in a derived region. */
  readonly enclose?: string;
  readonly wallThickness?: string;
  readonly gap?: string;
  readonly losses?: string;
  readonly storey?: number;
  readonly keepSwings?: boolean;
}

/** The features of one file, and what they are to become. Without a role, each feature's own decides. */
export interface PlanPart extends Located, Pick<FeatureSet, 'features' | 'listsCorners' | 'image'> {
  readonly role?: PlanRole;
}

/** In degrees this is 20 km, which no wall is. */
const LONGEST_USUAL_SIDE = 0.2;
const WANTED = 'plan. Save it as GeoJSON, KML, DXF or a table of x1, y1, x2 and y2';

export async function readPlan(
  sources: Sources,
  options: PlanOptions,
  report: ImportReport,
): Promise<PlanPart[]> {
  const parts: PlanPart[] = [];
  for (const { file, role, option } of PLAN_FILES) {
    const source = sources[file];
    if (!source) continue;
    await inSource(source, async () => {
      const all = await featuresOf(source, { ...options, isOutline: role === 'region' }, report);
      const choice = { option, named: options[option] ?? options.layers, role };
      if (source.format === 'occupancy') parts.push(mapPart(source, all, role, sources.region !== undefined));
      else {
        parts.push(
          explainingXrefs(all, source, report, () => chosenPart(source, all, choice, options, report)),
        );
      }
    });
  }
  if ((options.planUnit ?? options.crs) === undefined) doubtUnits(parts, options.unit, report);
  return parts.map((part) => ({ ...part, system: systemOf(part, parts, options, report) }));
}

function chosenPart(
  source: Source,
  all: FeatureSet,
  choice: LayerChoice,
  options: PlanOptions,
  report: ImportReport,
): PlanPart {
  let features = onLayers(withRole(all, choice.role), source, choice, report);
  reportRemarks(source, features, report);
  if (source.format === 'dxf') {
    const stated = all.system?.kind === 'plane' ? all.system.unit : undefined;
    const { metre } = new Scale(
      unitCalled(options.planUnit ?? '') ?? stated ?? unitCalled(options.unit ?? ''),
    );
    features = onStorey(features, source, { storey: options.storey, metre }, report);
    if (!options.keepSwings) features = withoutSwings(features, metre, report);
  }
  if (!features.some(({ shapes }) => shapes)) refuseUnreadable(source, features);
  return planPart(source, { ...all, features }, choice.role);
}

/** An occupancy map is a whole plan, whichever flag names it. Beside another region, its outline is a wall. */
function mapPart(source: Source, map: FeatureSet, role: PlanRole | undefined, hasRegion: boolean): PlanPart {
  if (role === 'region') return planPart(source, withRole(map, role), role);
  const features = map.features.map((feature) =>
    hasRegion && statedRole(feature) === 'region'
      ? { ...feature, properties: new Map([['role', 'wall']]) }
      : feature,
  );
  return planPart(source, { ...map, features });
}

export function planPart(
  source: Source,
  { features, system, listsCorners, image }: FeatureSet,
  role?: PlanRole,
): PlanPart {
  const spots = features.flatMap(({ shapes, line }) =>
    shapes ? cornersOf({ ...shapes, points: [] }).map(({ x, y }) => ({ x, y, line })) : [],
  );
  if (spots.length === 0) throw new InputError('empty', 'The file holds no lines and no polygons.');
  // A closed ring repeats a corner, so the exact count comes later.
  enforceLimit('wall and obstacle corners', role === 'region' ? 0 : spots.length * 0.75);
  return { source, features, listsCorners, image, role, spots, system: system ?? degreesIfTheyFit(spots) };
}

export async function featuresOf(
  source: Source,
  options: PlanOptions,
  report: ImportReport,
): Promise<FeatureSet> {
  if (source.format === 'dxf') return (await import('../drawing/features.js')).dxfFeatures(source.text);
  if (source.format === 'occupancy') {
    return (await import('../occupancy/features.js')).occupancyFeatures(source, options.gap, report);
  }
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
