import type { SectorStrategy } from '../model/network.js';
import { type Dimension, FULL_TURN, RADIUS, type Shape } from './shape.js';

const BEARING: Dimension = { word: 'bearing', example: 0 };

const ANGLE: Dimension = {
  word: 'angle',
  example: 90,
  range: {
    holds: (angle) => angle > 0 && angle <= FULL_TURN,
    code: 'bad-angle',
    message: 'An angle is the whole width in degrees: above 0, and up to 360.',
  },
};

export const SECTOR: Shape<SectorStrategy> = {
  summary:
    "A camera's view: it points along a bearing, in degrees clockwise from north, and is an angle wide.",
  placement: 'center',
  dimensions: [RADIUS, BEARING, ANGLE],
  sector: (sector) => sector,
  listed: () => undefined,
  moved: (sector, { center, radius, bearing, angle }) => ({ ...sector, center, radius, bearing, angle }),
};
