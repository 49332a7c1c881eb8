import type { SetStrategy } from '../model/network.js';
import type { Shape } from './shape.js';

export const SET: Shape<SetStrategy> = {
  summary: 'A strategy that covers the targets that it lists, whatever stands between.',
  placement: 'list',
  dimensions: [],
  sector: () => undefined,
  listed: ({ covers, strengths }) => ({ targets: covers, strengths }),
  moved: (set) => set,
};
