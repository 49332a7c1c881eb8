import { compassPointOf, FULL_TURN, withinTurn } from '../geometry/bearings.js';
import { wedgeBoxTest, wedgeTest } from '../geometry/wedge.js';
import type { SectorStrategy } from '../model/network.js';
import { formatValue } from '../text/numbers.js';
import { type Dimension, RADIUS, type SensorShape } from './shape.js';

const BEARING: Dimension = { word: 'bearing', handle: 'heading', example: 0 };

const ANGLE: Dimension = {
  word: 'angle',
  handle: 'width',
  example: 90,
  range: {
    holds: (angle) => angle > 0 && angle <= FULL_TURN,
    code: 'bad-angle',
    message: 'An angle is the whole width in degrees: above 0, and up to 360.',
  },
};

export const SECTOR: SensorShape<SectorStrategy> = {
  summary:
    "A camera's view: it points along a bearing, in degrees clockwise from north, and is an angle wide.",
  placement: 'center',
  dimensions: [RADIUS, BEARING, ANGLE],
  footprint: (sector, barriers) => barriers.footprint(sector),
  pointTest: wedgeTest,
  isWholeDisk: ({ angle }) => angle >= FULL_TURN,
  varied: (sector, { center, turn, factor }) => ({
    ...sector,
    center,
    radius: sector.radius * factor,
    bearing: turn === 0 ? sector.bearing : withinTurn(sector.bearing + turn),
  }),
  boxTest: wedgeBoxTest,
  describe({ bearing, angle, radius }) {
    if (angle >= FULL_TURN) return undefined;
    const [first, last] = [-1, 1].map((side) => formatValue(withinTurn(bearing + (side * angle) / 2)));
    return `It faces ${compassPointOf(bearing)}, and sees from ${first}° clockwise to ${last}°, as far as ${formatValue(radius)}.`;
  },
};
