import type { SetStrategy } from '../model/network.js';
import type { ListShape } from './shape.js';

export const SET: ListShape<SetStrategy> = {
  summary: 'A strategy that covers the targets that it lists, whatever stands between.',
  placement: 'list',
  dimensions: [],
  listed: ({ covers, strengths }) => ({ targets: covers, strengths }),
};
