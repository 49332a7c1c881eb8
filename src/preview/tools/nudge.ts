import type { Field, Point } from '../../model/network.js';
import { cornersOf } from '../../model/plan-parts.js';
import type { Child } from '../../render/drawing/markup.js';
import type { Viewport } from '../../render/drawing/viewport.js';
import type { Dimension } from '../../shapes/shape.js';
import type { PageEdit } from '../from-page.js';
import { editForNudge, type Grip } from '../gestures.js';
import { sketchOf } from '../sketch.js';
import type { Aim } from './aim.js';
import type { Desk, Gesture } from './tool.js';

export type Aspect = 'center' | Dimension['word'];

/** Moves, turns or resizes the selection by a run of key presses, which is one edit and so one undo step. */
export class Nudge implements Gesture {
  private steps: Point = { x: 0, y: 0 };

  constructor(
    private readonly field: Field,
    private readonly grip: Grip,
  ) {}

  holds(grip: Grip): boolean {
    return JSON.stringify(grip) === JSON.stringify(this.grip);
  }

  step({ x, y }: Point): void {
    this.steps = { x: this.steps.x + x, y: this.steps.y + y };
  }

  editAt({ precision }: Aim): PageEdit | undefined {
    return editForNudge(this.field, this.grip, this.steps, precision.pixel);
  }

  sketch(aim: Aim, viewport: Viewport): Child {
    return sketchOf(this.field, this.editAt(aim), viewport);
  }
}

export function gripOnSelection({ field, selection }: Desk, aspect: Aspect): Grip | undefined {
  if (selection?.kind === 'strategy') return { kind: aspect, strategy: selection.strategy };
  if (aspect !== 'center') return undefined;
  if (selection?.kind === 'agent') return { kind: 'agent', agent: selection.agent };
  if (selection?.kind !== 'plan') return undefined;
  const { of, index, corner } = selection;
  if (corner !== undefined) return { kind: 'corner', at: cornersOf(field, selection)[corner] };
  return { kind: 'part', part: { of, index } };
}
