import { Barriers } from '../../geometry/barriers.js';
import type { Field, Point } from '../../model/network.js';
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
  readonly places: (mark: SensorMark, turns: boolean) => Point[];
  readonly shape: (place: Point) => string;
}

const HANDLES: Readonly<Record<Dimension['word'], Handle>> = {
  radius: {
    tooltip: 'Drag to lengthen',
    places: ({ center, sector, radius }, turns) => [along(center, turns ? sector.bearing : EAST, radius)],
    shape: ({ x, y }) => `M${pair({ x: x - 4, y: y - 4 })}h8v8h-8Z`,
  },
  bearing: {
    tooltip: 'Drag to turn',
    places: (mark) => [along(mark.center, mark.sector.bearing, armOf(mark))],
    shape: (place) => circlePath(place, 5),
  },
  angle: {
    tooltip: 'Drag to widen',
    places: (mark) =>
      [-1, 1].map((side) =>
        along(mark.center, mark.sector.bearing + (side * mark.sector.angle) / 2, armOf(mark)),
      ),
    shape: ({ x, y }) => `M${pair({ x, y: y - 5.5 })}l5.5 5.5l-5.5 5.5l-5.5 -5.5Z`,
  },
};

/** One handle for each dimension of the selected shape, on a guide that shows its reach without walls. */
export function renderHandles({ strategies }: Field, mark: SensorMark, viewport: Viewport): Child {
  const { dimensions } = shapeOf(strategies[mark.strategy]);
  const turns = dimensions.some(({ word }) => word === 'bearing');
  const axis = turns
    ? `M${pair(mark.center)}L${pair(along(mark.center, mark.sector.bearing, mark.radius))}`
    : '';
  const reach = mark.path === undefined ? '' : footprintPath(OPEN_GROUND.footprint(mark.sector), viewport);
  const handles = dimensions.map(({ word }) => {
    const { tooltip, places, shape } = HANDLES[word];
    const look = { class: 'handle', ...identityOf(mark), 'data-drag': word };
    return places(mark, turns).map((place) =>
      element('path', { ...look, d: shape(place) }, element('title', {}, tooltip)),
    );
  });
  return [(reach || axis) && element('path', { class: 'guide', d: reach + axis }), handles];
}

/** On a small sector the arm reaches past the rim, to keep clear of the handle there. */
function armOf({ radius }: SensorMark): number {
  return radius < 2 * ARM.shortest ? radius + ARM.shortest : Math.min(ARM.longest, 0.55 * radius);
}
