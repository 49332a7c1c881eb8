import { FULL_TURN } from '../geometry/bearings.js';
import type { DiskStrategy } from '../model/network.js';
import { RADIUS, type SensorShape } from './shape.js';

export const DISK: SensorShape<DiskStrategy> = {
  summary: 'A strategy that covers what its centre can see within a radius.',
  placement: 'center',
  dimensions: [RADIUS],
  footprint: ({ center, radius, facing }, barriers) =>
    barriers.footprint({ center, radius, facing, bearing: 0, angle: FULL_TURN }),
  pointTest: () => () => true,
  isWholeDisk: () => true,
  varied: (disk, { center, factor }) => ({ ...disk, center, radius: disk.radius * factor }),
};
