import type { Freshness, Snapshot } from '../src/preview/to-page.js';
import type { ViewBoxes } from '../src/render/picture.js';
import type { View } from '../src/render/scene.js';

export type TabName = 'picks' | 'bounds' | 'design' | 'keys';

/** What the user set, which a reload must bring back. */
export interface Choices {
  readonly view: View;
  readonly sideBySide: boolean;
  readonly viewBoxes: ViewBoxes;
  /** Absent until the user chooses: then the graph's shape decides. */
  readonly arrangement?: 'layers' | 'ring';
  readonly tab?: TabName;
}

export interface State extends Choices {
  readonly uri?: string;
  readonly snapshot?: Snapshot;
  readonly freshness: Freshness;
  /** Why the last edit was refused. */
  readonly refusal?: string;
  /** The agent from which a link is being drawn by keyboard. */
  readonly linkingFrom?: number;
}
