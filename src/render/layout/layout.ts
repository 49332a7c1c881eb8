import type { Point } from '../../model/network.js';
import { shortLabel, textWidth } from '../drawing/labels.js';
import type { Size } from '../drawing/viewport.js';

export const NODE_HEIGHT = 22;

const NODE_PADDING = 12;

/** Where the agents of a graph stand. Plain data. */
export interface GraphLayout extends Size {
  readonly kind: 'elk' | 'plain' | 'ring';
  /** The centre of each agent's node. */
  readonly centers: readonly Point[];
  /** Bends, for the links that the layout routed. The rest are drawn as arcs. */
  readonly routes: readonly Route[];
}

export interface Route {
  readonly from: number;
  readonly to: number;
  readonly bends: readonly Point[];
}

/** In steps, so that most renames keep the layout. */
export function nodeWidth(name: string): number {
  return Math.max(NODE_HEIGHT, Math.ceil((textWidth(shortLabel(name)) + NODE_PADDING) / 4) * 4);
}
