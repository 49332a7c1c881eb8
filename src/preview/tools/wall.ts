import type { Point } from '../../model/network.js';
import type { Child } from '../../render/drawing/markup.js';
import type { Viewport } from '../../render/drawing/viewport.js';
import type { Aim } from './aim.js';
import { SELECT } from './select.js';
import type { Desk, Prompt, Tool } from './tool.js';
import { sketchOfTrace, traceTo } from './tracing.js';

/** Traces a wall. It ends when a corner is placed on its last one, or closes on its first. */
export class WallTool implements Tool {
  readonly name = 'wall';
  readonly placesPoints = true;

  constructor(private readonly corners: readonly Point[] = []) {}

  click(desk: Desk, aim: Aim): Tool {
    const { corners, isEnded } = traceTo(desk.field, this.corners, aim);
    if (!isEnded) return corners === this.corners ? this : new WallTool(corners);
    desk.edit({ kind: 'addWall', points: corners });
    return new WallTool();
  }

  escape(): Tool {
    return this.corners.length > 0 ? new WallTool() : SELECT;
  }

  undo(): Tool | undefined {
    return this.corners.length > 0 ? new WallTool(this.corners.slice(0, -1)) : undefined;
  }

  putDown(desk: Desk): void {
    if (this.corners.length > 1) desk.edit({ kind: 'addWall', points: this.corners });
  }

  sketch({ field }: Desk, viewport: Viewport, aim: Aim | undefined): Child {
    return sketchOfTrace(field, this.corners, viewport, aim);
  }

  prompt(): Prompt {
    return { text: 'Click each corner of a wall, and its last one twice. Hold Alt not to snap.' };
  }
}
