import { distance } from '../../geometry/points.js';
import type { Point } from '../../model/network.js';
import { METRES_IN, unitOf } from '../../model/units.js';
import type { Child } from '../../render/drawing/markup.js';
import type { Viewport } from '../../render/drawing/viewport.js';
import { ghostOfLine, ghostOfPoint } from '../../render/map/ghost.js';
import { readLength, scaledImage } from '../image-placing.js';
import type { Aim } from './aim.js';
import { SELECT } from './select.js';
import type { Desk, Prompt, Tool } from './tool.js';
import { WallTool } from './wall.js';

/** Two points that are nearer than this, in pixels, would give a scale that is mostly chance. */
const SHORTEST_PIXELS = 10;

/** Sizes the picture from two of its points and their true distance. Tracing comes next. */
export class ScaleTool implements Tool {
  readonly name = 'scale';
  readonly placesPoints = true;

  /** `misread` is an answer that was no length. */
  constructor(
    private readonly points: readonly Point[] = [],
    private readonly misread?: string,
  ) {}

  click(_: Desk, { point, precision, isDoubleClick }: Aim): Tool {
    const [first] = this.points;
    if (isDoubleClick || (first && distance(first, point) < SHORTEST_PIXELS * precision.pixel)) return this;
    // A further click corrects the second point.
    return new ScaleTool(first ? [first, point] : [point]);
  }

  answer(desk: Desk, text: string): Tool {
    const { field } = desk;
    if (!field.image || this.points.length < 2) return this;
    const typed = readLength(text);
    if (!typed) return new ScaleTool(this.points, text);
    const unit = unitOf(field);
    const length =
      unit && typed.unit ? (typed.length * METRES_IN[typed.unit]) / METRES_IN[unit] : typed.length;
    const image = scaledImage(field.image, length / distance(this.points[0], this.points[1]));
    desk.edit({ kind: 'setImage', image, unit: unit ? undefined : typed.unit });
    return new WallTool();
  }

  escape(): Tool {
    return this.points.length > 0 ? new ScaleTool() : SELECT;
  }

  undo(): Tool | undefined {
    return this.points.length > 0 ? new ScaleTool(this.points.slice(0, -1)) : undefined;
  }

  sketch(_: Desk, viewport: Viewport, aim: Aim | undefined): Child {
    const line = aim && this.points.length < 2 ? [...this.points, aim.point] : this.points;
    return [ghostOfLine(line, viewport), line.map((point) => ghostOfPoint(point, viewport))];
  }

  prompt({ field }: Desk): Prompt {
    if (this.points.length < 2) {
      const which =
        this.points.length === 0 ? 'two points of the picture whose distance you know' : 'the second point';
      return { text: `To set the scale, click ${which}.` };
    }
    const example = `12.5 ${unitOf(field) ?? 'm'}`;
    const isProblem = this.misread !== undefined;
    return {
      text: isProblem ? `Type a length, such as ${example}:` : 'How far apart are they?',
      isProblem,
      question: { example, answer: this.misread },
    };
  }
}
