import { areaThrough } from '../../language/resolve/polygons.js';
import type { Field, Point } from '../../model/network.js';
import type { Child } from '../../render/drawing/markup.js';
import type { Viewport } from '../../render/drawing/viewport.js';
import type { AreaRole, PageEdit } from '../from-page.js';
import { sketchOf } from '../sketch.js';
import { nextTracedPoint } from '../snap.js';
import type { Aim } from './aim.js';
import { SELECT } from './select.js';
import type { Desk, Gesture, Prompt, Tool } from './tool.js';
import { sketchOfTrace, traceTo } from './tracing.js';

const PURPOSES: Readonly<Record<AreaRole, string>> = {
  region: 'The region is the ground that counts.',
  walledRegion: 'The ground that counts, with walls round it.',
  obstacle: 'An obstacle blocks sight, and is no ground.',
  zone: 'A zone gets a share of its own, such as a room’s.',
};

/** Draws the region, an obstacle or a zone: a rectangle by a drag or two corners, or a polygon by more. */
export class AreaTool implements Tool {
  readonly placesPoints = true;

  constructor(
    readonly name: AreaRole,
    private readonly corners: readonly Point[] = [],
    private readonly problem?: string,
  ) {}

  click(desk: Desk, aim: Aim): Tool {
    const { corners, isEnded } = traceTo(desk.field, this.corners, aim);
    if (!isEnded) return corners === this.corners ? this : new AreaTool(this.name, corners);
    const edit = this.editFor(corners);
    // The corners stay, so that undo can take back the one at fault.
    if (typeof edit === 'string') return new AreaTool(this.name, this.corners, edit);
    desk.edit(edit);
    return new AreaTool(this.name);
  }

  dragFrom({ field }: Desk, start: Aim): Gesture | undefined {
    if (this.corners.length > 0) return undefined;
    const editAt = (aim: Aim): PageEdit | undefined => {
      const edit = this.editFor([cornerAt(field, start), cornerAt(field, aim)]);
      return typeof edit === 'string' ? undefined : edit;
    };
    return { editAt, sketch: (aim, viewport) => sketchOf(field, editAt(aim), viewport) };
  }

  escape(): Tool {
    return this.corners.length > 0 ? new AreaTool(this.name) : SELECT;
  }

  undo(): Tool | undefined {
    return this.corners.length > 0 ? new AreaTool(this.name, this.corners.slice(0, -1)) : undefined;
  }

  putDown(desk: Desk): void {
    const edit = this.corners.length > 2 ? this.editFor(this.corners) : undefined;
    if (typeof edit === 'object') desk.edit(edit);
  }

  sketch({ field }: Desk, viewport: Viewport, aim: Aim | undefined): Child {
    return sketchOfTrace(field, this.corners, viewport, aim);
  }

  prompt({ field }: Desk): Prompt {
    if (this.problem) return { text: `${this.problem} Backspace takes back a corner.`, isProblem: true };
    const replaces = field.region && (this.name === 'region' || this.name === 'walledRegion');
    const purpose = replaces ? 'A new region replaces the old one.' : PURPOSES[this.name];
    return { text: `${purpose} Drag a rectangle, or click each corner and then the first again.` };
  }

  /** Or else what is wrong with the corners. */
  private editFor(points: readonly Point[]): PageEdit | string {
    const area = areaThrough(points.length === 2 ? 'rect' : 'polygon', points);
    return typeof area === 'string' ? area : { kind: 'addArea', role: this.name, area };
  }
}

function cornerAt(field: Field, { point, precision }: Aim): Point {
  return nextTracedPoint(field, [], point, precision);
}
