import { withLinks } from '../../model/linked.js';
import type { Target } from '../../model/network.js';
import { formatCount } from '../../text/numbers.js';
import { distinctNames } from '../common/names.js';
import { DEGREES_REMEDY } from '../places/doubts.js';
import { commonFrame, frameSettings, type CommonFrame } from '../places/frame.js';
import { UNIT_REMEDY } from '../places/pair-positions.js';
import { isFine, spreadAsDegrees, withoutStrays } from '../places/system.js';
import type { Plan } from '../plan/build-plan.js';
import { ENCLOSE_REMEDY, warnIfNoRegion, warnOfMisfit } from '../plan/doubts.js';
import { Scale } from '../plan/scale.js';
import { PLAN_UNIT_REMEDY } from '../plan/size.js';
import { planPart, readPlan, type PlanPart } from '../plan/read-plan.js';
import type { ImportReport } from '../common/report.js';
import type { ImportedNetwork, Sources } from '../request/request.js';
import { backOnWalls, fittedToPlan } from './fit-to-plan.js';
import { NO_LINKS_NOTE, requiredAgentCount } from './options.js';
import { readSites, readTargets, type Sites, type SitesOptions, type Targets } from './read-sites.js';
import { teamOf, type PlacedSite } from './team.js';
import { ImportError, inSource, type Remedy, type Source } from '../common/source.js';
import { ROLES } from '../table/roles.js';
import { inUnit } from '../table/units.js';

const TARGETS_REMEDY = { option: 'targets', purpose: 'give the places to cover' };

/** Makes a disk or a camera of each place of one file, and a target of each place of a second. */
export async function importSites(
  source: Source,
  others: Sources,
  options: SitesOptions,
  report: ImportReport,
): Promise<ImportedNetwork> {
  checkOptions(options, others);
  const sites = await readSites(source, options, report);
  refuseDwarfedDegrees(sites, options);
  const { targets: targetFile } = others;
  const targets = targetFile && (await inSource(targetFile, () => readTargets(targetFile, options, report)));
  const parts = await readPlan(others, options, report);
  if (sites.file.plan) parts.push(planPart(source, sites.file.plan));

  const frame = commonFrame([sites, ...(targets ? [targets] : []), ...parts], options, report);
  const plan = await planOf(parts, frame, options, report);
  const projected = placeSites(sites, frame, options, targets !== undefined, report);
  const scale = new Scale(frame.unit);
  const fitting = { scale, snap: scale.given(options.snap), thickness: scale.given(options.wallThickness) };
  // Our own export comes back as it was.
  const exported = sites.file.plan && backOnWalls(projected, plan);
  const placed =
    exported && options.snap === undefined
      ? exported
      : fittedToPlan(exported ?? projected, plan, fitting, report);
  const isDrawing = parts.some((part) => part.source.format === 'dxf');
  warnOfMisfit(placed, plan, isDrawing, misfitRemedy(sites, isDrawing), report);
  if (!targets && !sites.file.plan) warnIfNoRegion(plan, report);

  const team = teamOf(placed, options, report);
  const fixedCount = placed.filter((site) => site.isFixed).length;
  if (options.fixed !== undefined || fixedCount > 0) {
    report.note(`Made ${formatCount(fixedCount, 'site')} fixed.`);
  }
  if (team.agents.length > 1) report.note(NO_LINKS_NOTE);
  const network = withLinks(
    {
      ...team,
      ...plan,
      // Zones weigh ground, which counts for nothing beside targets.
      zones: targets ? undefined : plan.zones,
      targets: targets ? targetsOf(targets, frame, report) : [],
      objective: targets ? 'targets' : 'area',
      overlap: options.fade ? 'best' : placed.find((site) => site.overlap)?.overlap,
      ...frameSettings(frame, parts),
    },
    [],
  );
  return { network };
}

function checkOptions(
  { agents, weight, fade, snap, walled, enclose }: SitesOptions,
  { targets, walls, obstacles, region }: Sources,
): void {
  if (agents !== undefined) requiredAgentCount(agents);
  if (weight !== undefined && !targets) {
    throw new ImportError(
      'options',
      'Weights belong to targets, and there are none.',
      undefined,
      TARGETS_REMEDY,
    );
  }
  if (fade && !targets) {
    throw new ImportError('options', 'Fading needs targets, and there are none.', undefined, TARGETS_REMEDY);
  }
  if ((snap ?? enclose) !== undefined && !walls && !obstacles && !region) {
    const remedy = {
      option: 'obstacles',
      purpose: 'give some',
      otherwise: { option: 'walls', purpose: 'give walls' },
    };
    throw new ImportError(
      'options',
      `There is no plan to ${snap === undefined ? 'enclose' : 'snap to'}.`,
      undefined,
      remedy,
    );
  }
  if (walled && !region && enclose === undefined) {
    throw new ImportError(
      'options',
      'There is no region to be walled.',
      undefined,
      walls ? ENCLOSE_REMEDY : ENCLOSE_REMEDY.otherwise,
    );
  }
}

function misfitRemedy({ system }: Sites, isDrawing: boolean): Remedy | undefined {
  const ofPlan = isDrawing ? PLAN_UNIT_REMEDY : undefined;
  return system.kind === 'plane' && !system.unit ? { ...UNIT_REMEDY, otherwise: ofPlan } : ofPlan;
}

/** The library that mends polygons is loaded only for a plan. */
async function planOf(
  parts: readonly PlanPart[],
  frame: CommonFrame,
  options: SitesOptions,
  report: ImportReport,
): Promise<Plan> {
  return parts.length === 0
    ? {}
    : (await import('../plan/build-plan.js')).buildPlan(parts, frame, options, report);
}

function placeSites(
  sites: Sites,
  frame: CommonFrame,
  { fade }: SitesOptions,
  hasTargets: boolean,
  report: ImportReport,
): PlacedSite[] {
  const move = frame.moverFor(sites);
  const remedy = frame.unit?.measures === 'unknown' ? UNIT_REMEDY : undefined;
  if (!frame.unit && sites.spots[0].radius.unit?.measures === 'length') {
    report.note('Took x and y to be in metres.');
  }
  if (!hasTargets && sites.spots.some((site) => site.rimStrength !== undefined)) {
    report.warn('Left out the strengths at the rim, as fading needs targets.', TARGETS_REMEDY);
  }
  return sites.spots.map((site) => ({
    ...site,
    center: move(site),
    radius: inUnit(site.radius, frame.unit, site.line, remedy),
    ...(fade ? { strength: 1, rimStrength: 0 } : { rimStrength: hasTargets ? site.rimStrength : undefined }),
  }));
}

function targetsOf(targets: Targets, frame: CommonFrame, report: ImportReport): Target[] {
  const move = frame.moverFor(targets);
  const names = distinctNames(
    targets.spots.map(({ name }) => name),
    report.notes,
  );
  return targets.spots.map((target, index) => ({
    name: names[index],
    position: move(target),
    weight: target.weight,
  }));
}

/** Mapping programs export degrees under the headers X and Y, which a radius in metres would dwarf. */
function refuseDwarfedDegrees({ system, spots: all, file }: Sites, { crs, x }: SitesOptions): void {
  const spots = withoutStrays(all);
  if (system.kind !== 'plane' || system.unit || (crs ?? x) !== undefined || spots.length < 2) return;
  const [{ radius, line }] = spots;
  const reach = radius.value * (radius.unit?.size ?? 1);
  const looksLikeDegrees =
    spots.every((site) => Math.abs(site.x) <= 180 && Math.abs(site.y) <= 90) &&
    (file.positions.columns.length === 1 || spots.some((site) => !Number.isInteger(site.x))) &&
    spreadAsDegrees(spots) < reach / 10 &&
    (radius.unit !== undefined ||
      reach >= 100 ||
      spots.some((site) => isFine(site.x) && Math.abs(site.y) > 2));
  if (!looksLikeDegrees) return;

  const { table, positions } = file;
  const byColumn = table.columns.remedy({ role: ROLES.longitude, option: 'longitude' }, positions.columns);
  const remedy = positions.columns.length === 2 ? { ...byColumn, otherwise: DEGREES_REMEDY } : DEGREES_REMEDY;
  const doubt = 'The x and y coordinates could be degrees: the radius dwarfs their spread.';
  throw new ImportError('ambiguous-coordinates', doubt, { line }, remedy);
}
