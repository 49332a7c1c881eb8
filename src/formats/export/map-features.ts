import { polygonsOf } from '../../geometry/footprint.js';
import { signedArea } from '../../geometry/outline.js';
import { barriersOf } from '../../geometry/barriers.js';
import { noPicks } from '../../handover/picks.js';
import { InputError } from '../../model/errors.js';
import type { Area, Network, Point, Strategy } from '../../model/network.js';
import { footprintIn } from '../../shapes/sensor.js';
import { listedTargetsOf, sensorOf } from '../../shapes/table.js';
import { shapesOf, type Rings, type Shapes } from '../features/shapes.js';
import { projectionAround, type Projection } from '../../geometry/projection.js';
import type { PlanRole } from '../plan/roles.js';
import { linesOnEarth, polygonsOnEarth } from './on-earth.js';
import { detailsOf, type NamedPick } from './picks.js';

/** What GeoJSON and KML both write. Its shapes are in degrees, and of one dimension. */
export interface MapFeature {
  readonly kind: 'pick' | PlanRole;
  readonly name?: string;
  readonly shapes: Shapes;
  readonly properties: Readonly<Record<string, unknown>>;
}

const CIRCLE_SIDES = 48;

/** The picks and the fixed strategies, and then the plan. */
export function* mapFeaturesOf(
  network: Network,
  picks: readonly NamedPick[],
  format: string,
): Iterable<MapFeature> {
  if (!network.origin) {
    throw new InputError(
      'no-origin',
      `${format} needs a place on Earth. Add a line: origin (LONGITUDE, LATITUDE).`,
    );
  }
  const projection = projectionAround(network.origin);
  const { walls = [], obstacles = [], zones = [], region } = network;
  const hasPlan = walls.length + obstacles.length + zones.length > 0 || region?.walled === true;
  if (picks.length === 0 && !hasPlan && !region) throw noPicks();

  for (const { agent, strategy, seenGain = null, trueGain = null } of picks) {
    if (!strategy) continue;
    const { shapes, properties } = coveredBy(strategy, network, projection);
    yield {
      kind: 'pick',
      name: agent ?? strategy.name,
      shapes,
      properties: {
        agent,
        strategy: strategy.name,
        seenGain,
        trueGain,
        ...properties,
        ...detailsOf(strategy, network),
      },
    };
  }

  const area = (role: PlanRole, { vertices }: Area, more?: object, holes: Rings = []): MapFeature => ({
    kind: role,
    shapes: shapesOf({ polygons: polygonsOnEarth([vertices, ...holes], projection) }),
    properties: { role, ...more },
  });
  // The export of disks on open ground has always been the picks alone.
  if (region && (hasPlan || picks.length === 0)) {
    yield area('region', region, { walled: region.walled ?? false });
  }
  for (const zone of zones) {
    yield area('zone', zone, { name: zone.name, weight: zone.unweighted ? undefined : zone.weight });
  }
  for (const obstacle of obstacles) yield area('obstacle', obstacle, {}, obstacle.holes);
  for (const { points } of walls) {
    yield {
      kind: 'wall',
      shapes: shapesOf({ lines: linesOnEarth(points, projection) }),
      properties: { role: 'wall' },
    };
  }
}

/** A sensor's footprint, or the targets of a set as far as they have positions. */
function coveredBy(
  strategy: Strategy,
  network: Network,
  projection: Projection,
): Pick<MapFeature, 'shapes' | 'properties'> {
  const sensor = sensorOf(strategy);
  if (sensor) {
    const lobes = polygonsOf(footprintIn(barriersOf(network), sensor), (2 * Math.PI) / CIRCLE_SIDES);
    // A whole circle then starts due east.
    const rings = lobes
      .filter((lobe) => lobe.length > 2)
      .map((lobe) => [...lobe.slice(-1), ...lobe.slice(0, -1)]);
    const holes = rings.filter((ring) => signedArea(ring) < 0);
    const outlines = rings.filter((ring) => !holes.includes(ring));
    return {
      shapes: shapesOf({
        polygons: outlines.flatMap((ring) => polygonsOnEarth([ring, ...holes], projection)),
      }),
      properties: { ...projection.toEarth(sensor.center), radius: sensor.radius },
    };
  }
  const { targets = [], strengths } = listedTargetsOf(strategy) ?? {};
  const positions = targets.map((target) => network.targets[target].position);
  const points = positions
    .filter((position) => position !== undefined)
    .map((position): Point => {
      const { longitude, latitude } = projection.toEarth(position);
      return { x: longitude, y: latitude };
    });
  return {
    shapes: shapesOf({ points }),
    properties: { strengths: strengths?.filter((_, index) => positions[index]) },
  };
}
