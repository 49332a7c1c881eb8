import { InputError } from '../../model/errors.js';
import type { Disk, Network, Point, SetStrategy } from '../../model/network.js';
import { projectionAround, roundTo, type Projection } from '../projection.js';
import { greedyPicks } from './picks.js';

const CIRCLE_SIDES = 48;

interface Shape {
  readonly geometry: object | null;
  readonly properties?: object;
}

/** A feature for each pick (RFC 7946), one to a line. */
export function* geojsonLines(network: Network): Iterable<string> {
  if (!network.origin) {
    throw new InputError(
      'no-origin',
      'GeoJSON needs a place on Earth. Add a line: origin (LONGITUDE, LATITUDE).',
    );
  }
  const projection = projectionAround(network.origin);
  const picks = greedyPicks(network);
  const last = picks.findLast((pick) => pick.strategy);

  yield '{"type":"FeatureCollection","features":[';
  for (const pick of picks) {
    const { agent, strategy, seenGain, trueGain } = pick;
    if (!strategy) continue;
    const shape =
      strategy.kind !== 'set' ? diskShape(strategy, projection) : setShape(strategy, network, projection);
    const properties = {
      agent: agent.name,
      strategy: strategy.name,
      seenGain,
      trueGain,
      ...shape.properties,
    };
    yield (
      JSON.stringify({ type: 'Feature', properties, geometry: shape.geometry }) + (pick === last ? '' : ',')
    );
  }
  yield ']}';
}

function diskShape({ center, radius }: Disk, projection: Projection): Shape {
  const middle = projection.toEarth(center);
  const ring = Array.from({ length: CIRCLE_SIDES }, (_, side) => {
    const angle = (2 * Math.PI * side) / CIRCLE_SIDES;
    const point = { x: center.x + radius * Math.cos(angle), y: center.y + radius * Math.sin(angle) };
    const [longitude, latitude] = positionOf(point, projection);
    // A ring that jumped from 180 to -180 would be drawn around the whole Earth.
    const turns = Math.round((middle.longitude - longitude) / 360);
    return [turns === 0 ? longitude : roundTo(longitude + 360 * turns, 8), latitude];
  });
  return {
    geometry: { type: 'Polygon', coordinates: [[...ring, ring[0]]] },
    properties: { ...middle, radius },
  };
}

/** A set lies where its targets do, if they have positions. */
function setShape({ covers }: SetStrategy, { targets }: Network, projection: Projection): Shape {
  const points = covers.map((target) => targets[target].position).filter((point) => point !== undefined);
  if (points.length === 0) return { geometry: null };
  return {
    geometry: { type: 'MultiPoint', coordinates: points.map((point) => positionOf(point, projection)) },
  };
}

function positionOf(point: Point, projection: Projection): [longitude: number, latitude: number] {
  const { longitude, latitude } = projection.toEarth(point);
  return [longitude, latitude];
}
