import type { DiskStrategy } from '../model/network.js';
import { FULL_TURN, RADIUS, type Shape } from './shape.js';

export const DISK: Shape<DiskStrategy> = {
  summary: 'A strategy that covers what its centre can see within a radius.',
  placement: 'center',
  dimensions: [RADIUS],
  sector: ({ center, radius }) => ({ center, radius, bearing: 0, angle: FULL_TURN }),
  listed: () => undefined,
  moved: (disk, { center, radius }) => ({ ...disk, center, radius }),
};
