import { Barriers } from '../../geometry/barriers.js';
import type { Point } from '../../model/network.js';
import { footprintIn, headingOf, sizeOf } from '../../shapes/sensor.js';
import type { Dimension } from '../../shapes/shape.js';
import { shapeOf } from '../../shapes/table.js';
import { type Child, element, pair } from '../drawing/markup.js';
import type { Viewport } from '../drawing/viewport.js';
import { identityOf } from './footprints.js';
import type { SensorMark } from './marks.js';
import { along, circlePath, footprintPath } from './paths.js';

const OPEN_GROUND = new Barriers({});
const EAST = 90;
/** The handles that turn and widen stay this near the centre, in pixels, so that they stay in view. */
const ARM = { shortest: 22, longest: 80 };

interface Handle {
  readonly tooltip: string;
  readonly places: (mark: SensorMark, size: number, heading: number) => Point[];
  readonly shape: (place: Point) => string;
}

const HANDLES: Readonly<Record<Dimension['handle'], Handle>> = {
  length: {
    tooltip: 'Drag to lengthen',
    places: ({ center, sensor, radius }, length, heading) => [
      along(center, heading, (length / sensor.radius) * radius),
    ],
    shape: ({ x, y }) => `M${pair({ x: x - 4, y: y - 4 })}h8v8h-8Z`,
  },
  heading: {
    tooltip: 'Drag to turn',
    places: (mark, heading) => [along(mark.center, heading, armOf(mark))],
    shape: (place) => circlePath(place, 5),
  },
  width: {
    tooltip: 'Drag to widen',
    places: (mark, width, heading) =>
      [-1, 1].map((side) => along(mark.center, heading + (side * width) / 2, armOf(mark))),
    shape: ({ x, y }) => `M${pair({ x, y: y - 5.5 })}l5.5 5.5l-5.5 5.5l-5.5 -5.5Z`,
  },
};

/** One handle for each dimension of the selected shape, on a guide that shows its reach without walls. */
export function renderHandles(mark: SensorMark, viewport: Viewport): Child {
  const { sensor, center, radius } = mark;
  const heading = headingOf(sensor);
  const axis = heading === undefined ? '' : `M${pair(center)}L${pair(along(center, heading, radius))}`;
  const reach = mark.path === undefined ? '' : footprintPath(footprintIn(OPEN_GROUND, sensor), viewport);
  const handles = shapeOf(sensor).dimensions.map((dimension) => {
    const { tooltip, places, shape } = HANDLES[dimension.handle];
    const look = { class: 'handle', ...identityOf(mark), 'data-drag': dimension.word };
    return places(mark, sizeOf(sensor, dimension), heading ?? EAST).map((place) =>
      element('path', { ...look, d: shape(place) }, element('title', {}, tooltip)),
    );
  });
  return [(reach || axis) && element('path', { class: 'guide', d: reach + axis }), handles];
}

/** On a small sensor the arm reaches past the rim, to keep clear of the handle there. */
function armOf({ radius }: SensorMark): number {
  return radius < 2 * ARM.shortest ? radius + ARM.shortest : Math.min(ARM.longest, 0.55 * radius);
}
