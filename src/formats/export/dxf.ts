import { DxfWriter, LWPolylineFlags, point3d, Units } from '@tarikjabiri/dxf';
import { barriersOf } from '../../geometry/barriers.js';
import { angleBetween, type Footprint } from '../../geometry/footprint.js';
import { boxAround } from '../../geometry/outline.js';
import { pointAlong, type Device } from '../../handover/devices.js';
import { linksOf } from '../../model/dag.js';
import { InputError } from '../../model/errors.js';
import { dagOfNetwork } from '../../model/linked.js';
import type { Field, LengthUnit, Network, Point } from '../../model/network.js';
import { METRES_IN, unitOf } from '../../model/units.js';
import { footprintIn } from '../../shapes/sensor.js';
import { cleanName } from '../common/names.js';

/** With AutoCAD's colour numbers. The prefix keeps them apart from the layers of the drawing underneath. */
const LAYERS = {
  'SUBNET-DEVICES': 1,
  'SUBNET-LABELS': 7,
  'SUBNET-VIEWS': 5,
  'SUBNET-LINKS': 3,
  'SUBNET-ZONES': 6,
  'SUBNET-PLAN': 8,
};
const UNIT_CODES: Readonly<Record<LengthUnit, Units>> = {
  mm: Units.Millimeters,
  cm: Units.Centimeters,
  m: Units.Meters,
  km: Units.Kilometers,
  in: Units.Inches,
  ft: Units.Feet,
  yd: Units.Yards,
  mi: Units.Miles,
};
/** The radius of a device's symbol, as a share of the drawing's size. */
const SYMBOL_SIZE = 1 / 200;

type Layer = keyof typeof LAYERS;

/** A corner of a polyline. The side that leaves it is an arc if it has a bulge: the tangent of a quarter of its angle. */
interface Vertex extends Point {
  readonly bulge?: number;
}

/** The devices, their views and the plan, in the coordinates and the unit of the drawing that was imported. */
export function* dxfLines(network: Network, devices: readonly Device[]): Iterable<string> {
  const outlines = planOutlines(network);
  const places = [
    ...devices.flatMap(({ position }) => position ?? []),
    ...outlines.flatMap(({ points }) => points),
  ];
  if (places.length === 0) {
    throw new InputError('no-position', 'Nothing in the file has a position, so there is nothing to draw.');
  }
  const { minX, minY, maxX, maxY } = boxAround(places);
  const reach = devices.reduce((most, { sensor }) => Math.max(most, sensor?.radius ?? 0), 0);
  const symbol = SYMBOL_SIZE * (Math.max(maxX - minX, maxY - minY) || reach || 1);

  const drawing = new Drawing(network);
  for (const { layer, points, isClosed } of outlines) drawing.polyline(layer, points, isClosed);
  for (const [from, to] of linksOf(dagOfNetwork(network))) {
    const [start, end] = [devices[from].position, devices[to].position];
    if (start && end) drawing.polyline('SUBNET-LINKS', [start, end], false);
  }
  for (const { number, name, position, sensor, bearing } of devices) {
    if (!position) continue;
    for (const lobe of sensor ? lobesOf(footprintIn(barriersOf(network), sensor)) : []) {
      drawing.polyline('SUBNET-VIEWS', lobe, true);
    }
    drawing.circle('SUBNET-DEVICES', position, symbol);
    if (bearing !== undefined) {
      drawing.polyline('SUBNET-DEVICES', [position, pointAlong(position, bearing, 3 * symbol)], false);
    }
    drawing.text('SUBNET-LABELS', pointAlong(position, 60, 1.5 * symbol), 1.5 * symbol, `${number} ${name}`);
  }
  yield drawing.toString();
}

function planOutlines({
  walls = [],
  obstacles = [],
  zones = [],
  region,
}: Field): { layer: Layer; points: readonly Point[]; isClosed: boolean }[] {
  const rings = [
    ...obstacles.flatMap(({ vertices, holes = [] }) => [vertices, ...holes]),
    ...(region ? [region.vertices] : []),
  ];
  return [
    ...walls.map(({ points }) => ({ layer: 'SUBNET-PLAN' as const, points, isClosed: false })),
    ...rings.map((points) => ({ layer: 'SUBNET-PLAN' as const, points, isClosed: true })),
    ...zones.map(({ vertices }) => ({ layer: 'SUBNET-ZONES' as const, points: vertices, isClosed: true })),
  ];
}

/** With true arcs, so that CAD measures the same area as we do. */
function lobesOf({ center, lobes }: Footprint): Vertex[][] {
  return lobes.map((lobe) =>
    lobe.flatMap((corner, index) => {
      const next = lobe[(index + 1) % lobe.length];
      if (next.x === corner.x && next.y === corner.y) return [];
      const bulge = next.arc === 0 ? 0 : Math.tan(angleBetween(corner, next) / 4);
      return { x: center.x + corner.x, y: center.y + corner.y, bulge };
    }),
  );
}

/** Takes lengths in the file's unit, and writes them in the drawing's. */
class Drawing {
  private readonly writer = new DxfWriter();
  private readonly scale: number;

  constructor(field: Field) {
    const unit = unitOf(field);
    const drawn = field.drawingUnit ?? unit;
    this.scale = unit && drawn ? METRES_IN[unit] / METRES_IN[drawn] : 1;
    this.writer.setUnits(drawn ? UNIT_CODES[drawn] : Units.Unitless);
    for (const [layer, colour] of Object.entries(LAYERS)) this.writer.addLayer(layer, colour, 'Continuous');
  }

  polyline(layerName: Layer, vertices: readonly Vertex[], isClosed: boolean): void {
    const corners = vertices.map((vertex) => ({
      point: this.placed(vertex),
      bulge: vertex.bulge || undefined,
    }));
    this.writer.addLWPolyline(corners, {
      layerName,
      flags: isClosed ? LWPolylineFlags.Closed : LWPolylineFlags.None,
    });
  }

  circle(layerName: Layer, center: Point, radius: number): void {
    this.writer.addCircle(this.placed(center), this.scaled(radius), { layerName });
  }

  text(layerName: Layer, start: Point, height: number, text: string): void {
    this.writer.addText(this.placed(start), this.scaled(height), asPlainText(text), { layerName });
  }

  toString(): string {
    return this.writer.stringify();
  }

  private placed({ x, y }: Point): ReturnType<typeof point3d> {
    return point3d(this.scaled(x), this.scaled(y));
  }

  /** Rounded, so that 0.3 m is 300 mm and not a hair less. */
  private scaled(length: number): number {
    return Number((length * this.scale).toPrecision(14));
  }
}

/** CAD reads `%%`, `%<`, `^` and `\U+` as codes, and takes no more than 255 characters. */
function asPlainText(text: string): string {
  const shortened = [...cleanName(text)].slice(0, 50).join('');
  return shortened
    .replace(/%(?=[%<])/g, '%%037')
    .replaceAll('^', '^ ')
    .replace(/\\(?=[UM]\+)/gi, '%%092');
}
