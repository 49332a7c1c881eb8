import type { Point } from '../../src/model/network.js';
import type { Grip } from '../../src/preview/gestures.js';
import type { Picture } from '../../src/render/picture.js';
import type { Dimension } from '../../src/shapes/shape.js';
import { MapEdit, precisionOf } from './map-edit.js';
import type { Surface } from './surface.js';

/** A run of nudges becomes one edit, and so one undo step. */
const NUDGE_PAUSE_MS = 400;

type Aspect = 'center' | Dimension['word'];

/** Moves, turns or resizes the selection by key presses. */
export class Nudger {
  private run: { edit: MapEdit; steps: Point; timer?: number } | undefined;

  constructor(private readonly surface: Surface) {}

  nudge(aspect: Aspect, direction: Point): void {
    const { store, viewport } = this.surface;
    const grip = store.picture && gripOnSelection(store.picture, aspect);
    if (!grip || !viewport) return;
    if (JSON.stringify(grip) !== JSON.stringify(this.run?.edit.grip)) this.finish();
    const edit = this.run?.edit ?? MapEdit.begin(this.surface, grip);
    if (!edit) return;

    const { x, y } = this.run?.steps ?? { x: 0, y: 0 };
    const steps = { x: x + direction.x, y: y + direction.y };
    edit.nudge(steps, precisionOf(viewport));
    clearTimeout(this.run?.timer);
    this.run = { edit, steps, timer: window.setTimeout(() => this.finish(), NUDGE_PAUSE_MS) };
  }

  cancel(): void {
    if (this.run) this.surface.sketch();
    clearTimeout(this.run?.timer);
    this.run = undefined;
  }

  private finish(): void {
    this.run?.edit.commit();
    this.cancel();
  }
}

function gripOnSelection({ scene, view: { selection, wall } }: Picture, aspect: Aspect): Grip | undefined {
  if (selection?.kind === 'strategy') return { kind: aspect, strategy: selection.strategy };
  if (aspect !== 'center') return undefined;
  if (selection?.kind === 'agent') return { kind: 'agent', agent: selection.agent };
  const at = wall?.corner === undefined ? undefined : scene.field.walls?.[wall.index].points[wall.corner];
  return at && { kind: 'corner', at };
}
