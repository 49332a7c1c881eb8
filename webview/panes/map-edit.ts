import type { Field, Point } from '../../src/model/network.js';
import type { PageEdit } from '../../src/preview/from-page.js';
import { editForDrag, editForNudge, type Grip } from '../../src/preview/gestures.js';
import { sketchOf } from '../../src/preview/sketch.js';
import type { Precision } from '../../src/preview/snap.js';
import type { Viewport } from '../../src/render/drawing/viewport.js';
import type { Surface } from './surface.js';

const SNAP_PIXELS = 8;

/** With Alt held, nothing snaps. */
export function precisionOf({ scale }: Viewport, event?: { readonly altKey: boolean }): Precision {
  return { pixel: 1 / scale, reach: event?.altKey ? 0 : SNAP_PIXELS / scale };
}

/** A change to the map that is sketched while it is made, and reaches the text once. */
export class MapEdit {
  private edit: PageEdit | undefined;
  private readonly version: number | undefined;

  private constructor(
    private readonly surface: Surface,
    private readonly field: Field,
    readonly grip: Grip,
  ) {
    this.version = surface.store.state.snapshot?.version;
    surface.holdView();
  }

  static begin(surface: Surface, grip: Grip): MapEdit | undefined {
    const field = surface.editableField;
    return field && new MapEdit(surface, field, grip);
  }

  /** Both points are on the plane. */
  drag(from: Point, to: Point, precision: Precision): void {
    this.show(editForDrag(this.field, this.grip, from, to, precision));
  }

  nudge(steps: Point, { pixel }: Precision): void {
    this.show(editForNudge(this.field, this.grip, steps, pixel));
  }

  /** The sketch stays until the map shows the edit, or the host refuses it. */
  commit(): void {
    if (this.edit) this.surface.store.edit(this.edit, this.version);
    this.surface.keepSketch();
  }

  private show(edit: PageEdit | undefined): void {
    this.edit = edit;
    this.surface.sketch(edit && ((viewport) => sketchOf(this.field, edit, viewport)));
  }
}
