import { barriersOf } from '../../geometry/barriers.js';
import type { Device } from '../../handover/devices.js';
import type { Point } from '../../model/network.js';
import { footprintIn } from '../../shapes/sensor.js';
import { LabelSpace, textWidth } from '../drawing/labels.js';
import { type Child, element, type Markup, pair } from '../drawing/markup.js';
import { Viewport } from '../drawing/viewport.js';
import { along, footprintPath } from '../map/paths.js';
import { mapBox } from '../map/places.js';
import { renderBlockers, renderRegion, renderZones } from '../map/plan.js';
import { renderRuler } from '../map/ruler.js';
import type { Scene } from '../scene.js';
import { planImage } from './poster.js';

const SHEET = { width: 992, height: 620 };
const FIT = { margin: 36 };
const NUMBER_SIZE = 12;
const POINTER_LENGTH = 16;
/** From a device to its number, in pixels. A farther place is tried only if all nearer ones are taken. */
const NUMBER_GAPS = [17, 34, 52];
const NUMBER_TURNS = [180, 135, 225, 90, 270, 45, 315, 0];

/** The plan with each device's number and view, in few enough colours for any printer. */
export function renderDevicePlan(scene: Scene, devices: readonly Device[]): Markup {
  const { field, seen } = scene;
  const viewport = Viewport.fitting(mapBox(field), SHEET, true, FIT);
  const placed = devices.flatMap((device) =>
    device.position ? { device, place: viewport.toScreen(device.position) } : [],
  );
  const space = new LabelSpace();
  for (const { place } of placed) space.claim(place, 'o', 6);
  const views = devices.flatMap(({ sensor }) =>
    sensor ? footprintPath(footprintIn(barriersOf(field), sensor), viewport) : [],
  );
  return element(
    'svg',
    { class: 'picture device-plan', viewBox: `0 0 ${SHEET.width} ${SHEET.height}`, role: 'img' },
    element('title', {}, 'The plan with numbered devices'),
    planImage(scene, viewport),
    renderRegion(field, viewport),
    views.map((d) => element('path', { class: 'view', d })),
    renderZones(field, viewport, seen),
    renderBlockers(field, viewport),
    placed.map(({ device, place }) => renderDevice(device, place, space)),
    renderRuler(viewport, field),
  );
}

/** A dot with a pointer along its bearing, and its number behind it. In a crowd, numbers overlap and none is left out. */
function renderDevice({ number, name, bearing, facing }: Device, place: Point, space: LabelSpace): Child {
  const text = String(number);
  const spots = NUMBER_GAPS.flatMap((gap) =>
    NUMBER_TURNS.map((turn) => along(place, (bearing ?? facing ?? 180) + turn, gap)),
  );
  const spot = spots.find((one) => space.claim(one, `${text}0`, 1.5 * NUMBER_SIZE)) ?? spots[0];
  const radius = Math.max(9, textWidth(text, NUMBER_SIZE) / 2 + 3);
  return element(
    'g',
    { class: 'device' },
    element('title', {}, name),
    element('path', { class: 'leader', d: `M${pair(place)}L${pair(spot)}` }),
    bearing !== undefined &&
      element('path', {
        class: 'pointer',
        d: `M${pair(place)}L${pair(along(place, bearing, POINTER_LENGTH))}`,
      }),
    element('circle', { class: 'mount', cx: place.x, cy: place.y, r: 3.5 }),
    element('rect', {
      class: 'tag',
      x: spot.x - radius,
      y: spot.y - 9,
      width: 2 * radius,
      height: 18,
      rx: 9,
    }),
    element(
      'text',
      { class: 'centered strong', x: spot.x, y: spot.y + 0.35 * NUMBER_SIZE, 'font-size': NUMBER_SIZE },
      text,
    ),
  );
}
