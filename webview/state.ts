import type { Field } from '../src/model/network.js';
import type { PageEdit } from '../src/preview/from-page.js';
import type { Freshness, Snapshot } from '../src/preview/to-page.js';
import type { PaneChoice, ViewBoxes } from '../src/render/picture.js';
import type { View } from '../src/render/scene.js';

export type TabName = 'picks' | 'bounds' | 'stress' | 'compare' | 'design' | 'keys';

/** What the user set, which a reload must bring back. Where a part is absent, the network decides. */
export interface Choices {
  readonly view: View;
  readonly viewBoxes: ViewBoxes;
  readonly panes?: PaneChoice;
  readonly linksOnMap?: boolean;
  readonly arrangement?: 'layers' | 'ring';
  readonly tab?: TabName | 'folded';
}

export interface State extends Choices {
  readonly uri?: string;
  readonly snapshot?: Snapshot;
  readonly freshness: Freshness;
  /** Why the last edit was refused. */
  readonly refusal?: string;
  /** The last edit, which is sketched until the field changes or it is refused. */
  readonly sent?: { readonly edit: PageEdit; readonly field: Field };
}
