import { isSamePoint } from '../../geometry/points.js';
import type { Point } from '../../model/network.js';
import type { Child } from '../../render/drawing/markup.js';
import type { Viewport } from '../../render/drawing/viewport.js';
import { sketchOf } from '../sketch.js';
import { nextTracedPoint } from '../snap.js';
import type { Aim } from './aim.js';
import { SELECT } from './select.js';
import type { Desk, Prompt, Tool } from './tool.js';

/** Traces a wall. It ends when a corner is placed on its last one, or closes on its first. */
export class WallTool implements Tool {
  readonly name = 'wall';
  readonly placesPoints = true;

  constructor(private readonly corners: readonly Point[] = []) {}

  click(desk: Desk, { point, precision }: Aim): Tool {
    const { corners } = this;
    const next = nextTracedPoint(desk.field, corners, point, precision);
    if (isSamePoint(next, corners.at(-1))) return this.finish(desk);
    const longer = new WallTool([...corners, next]);
    return corners.length > 2 && isSamePoint(next, corners[0]) ? longer.finish(desk) : longer;
  }

  escape(): Tool {
    return this.corners.length > 0 ? new WallTool() : SELECT;
  }

  undo(): Tool | undefined {
    return this.corners.length > 0 ? new WallTool(this.corners.slice(0, -1)) : undefined;
  }

  putDown(desk: Desk): void {
    this.finish(desk);
  }

  sketch({ field }: Desk, viewport: Viewport, aim: Aim | undefined): Child {
    const next = aim ? [nextTracedPoint(field, this.corners, aim.point, aim.precision)] : [];
    return sketchOf(field, { kind: 'addWall', points: [...this.corners, ...next] }, viewport);
  }

  prompt(): Prompt {
    return {
      text: 'Click each corner of the wall, and its last one twice. Hold Alt not to snap; Escape cancels.',
    };
  }

  private finish(desk: Desk): Tool {
    if (this.corners.length > 1) desk.edit({ kind: 'addWall', points: this.corners });
    return new WallTool();
  }
}
