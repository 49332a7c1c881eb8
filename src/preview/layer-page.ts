// What the extension and the page for choosing a plan's layers say to each other.
import type { Box } from '../geometry/box-tree.js';

export interface ShownLayer {
  readonly name: string;
  /** The name without the prefix of its external reference. */
  readonly label: string;
  readonly count: number;
  readonly isHidden: boolean;
  readonly isChosen: boolean;
  /** SVG path data. */
  readonly path: string;
  readonly box?: Box;
}

/** Sent once the page says that it is ready. */
export interface LayerQuestion {
  readonly question: string;
  readonly layers: readonly ShownLayer[];
}

export type LayerAnswer =
  | { readonly type: 'ready' }
  | { readonly type: 'cancel' }
  | { readonly type: 'choose'; /** One for each layer. */ readonly ticks: readonly boolean[] };
