import type { Point } from '../../model/network.js';
import type { SelectedPart } from '../../model/selection.js';
import type { Viewport } from '../../render/drawing/viewport.js';
import type { Grip } from '../gestures.js';
import type { Precision } from '../snap.js';

const SNAP_PIXELS = 8;

/** What the page knows of the mouse, or of the keyboard in its place. */
export interface Pointer {
  /** A trial's map shows another world than the file's, so it takes no edits. */
  readonly pane: 'graph' | 'map' | 'trial';
  /** In the pane's pixels. The keyboard has none, and aims at the middle. */
  readonly screen?: Point;
  /** Not while Alt is held. */
  readonly snaps: boolean;
  /** With Shift held, a drag pans wherever it starts. */
  readonly pans?: boolean;
  /** In milliseconds, from any start. */
  readonly time?: number;
  /** What is drawn under it. */
  readonly part?: SelectedPart;
  readonly handle?: Exclude<Grip['kind'], 'corner' | 'part'>;
  /** Whether that is something small, which goes before a wall under it. */
  readonly isOnMarker?: boolean;
}

/** A pointer, and where it is on the plane. */
export interface Aim extends Pointer {
  readonly point: Point;
  readonly precision: Precision;
  /** Whether this click is the second of two quick ones in one place. */
  readonly isDoubleClick?: boolean;
}

export function aimOf(pointer: Pointer, viewport: Viewport): Aim {
  const point = pointer.screen ? viewport.toWorld(pointer.screen) : viewport.center;
  const pixel = 1 / viewport.scale;
  return { ...pointer, point, precision: { pixel, reach: pointer.snaps ? SNAP_PIXELS * pixel : 0 } };
}

/** Alt keeps a point from snapping, but a corner can still be taken with it. */
export function withFullReach({ pixel }: Precision): Precision {
  return { pixel, reach: SNAP_PIXELS * pixel };
}
