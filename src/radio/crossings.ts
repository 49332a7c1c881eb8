import { Barriers } from '../geometry/barriers.js';
import { isSamePoint } from '../geometry/points.js';
import { BoxIndex, boxOfSide, type Side } from '../geometry/sides.js';
import { boxAround } from '../geometry/outline.js';
import type { Field, Obstacle } from '../model/network.js';
import { SignalLine, type Station } from './signal-line.js';

/** What stands between two stations. */
export interface Crossings {
  /** Walls crossed, and passes through obstacles. */
  readonly count: number;
  /** In dB. */
  readonly loss: number;
}

interface LossySide extends Side {
  readonly loss: number;
}

interface Block {
  readonly obstacle: Obstacle;
  /** Of this obstacle alone. It is made when a signal first comes near. */
  barriers?: Barriers;
}

/** The walls and obstacles of a plan, as a signal meets them. The sides of a walled region are walls. */
export class RadioPlan {
  private readonly sides: BoxIndex<LossySide>;
  private readonly blocks: BoxIndex<Block>;

  constructor(
    { walls = [], obstacles = [], region }: Pick<Field, 'walls' | 'obstacles' | 'region'>,
    private readonly usualLoss: number,
  ) {
    const outer = region?.walled
      ? [{ points: [...region.vertices, region.vertices[0]], loss: usualLoss }]
      : [];
    const sides = [...walls, ...outer].flatMap(({ points, loss = usualLoss }) =>
      points.slice(1).map((to, at) => ({ from: points[at], to, loss })),
    );
    this.sides = new BoxIndex(
      sides.filter(({ from, to }) => !isSamePoint(from, to)),
      boxOfSide,
    );
    this.blocks = new BoxIndex<Block>(
      obstacles.map((obstacle) => ({ obstacle })),
      ({ obstacle }) => boxAround(obstacle.vertices),
    );
  }

  between(a: Station, b: Station): Crossings {
    const line = new SignalLine(a, b);
    const losses = this.wallLosses(line);
    for (const block of this.blocks.search(line.box)) {
      const passes = passesThrough(block, line);
      for (let pass = 0; pass < passes; pass++) losses.push(block.obstacle.loss ?? this.usualLoss);
    }
    return { count: losses.length, loss: losses.reduce((sum, loss) => sum + loss, 0) };
  }

  /** Walls that meet or coincide at a crossing count once, with their largest loss. */
  private wallLosses(line: SignalLine): number[] {
    const hits: { along: number; loss: number }[] = [];
    for (const side of this.sides.search(line.box)) {
      const along = line.crossingOf(side);
      if (along !== undefined) hits.push({ along, loss: side.loss });
    }
    const losses: number[] = [];
    let last = -Infinity;
    for (const { along, loss } of hits.sort((a, b) => a.along - b.along)) {
      if (along - last > line.tolerance) losses.push(loss);
      else losses[losses.length - 1] = Math.max(losses[losses.length - 1], loss);
      last = along;
    }
    return losses;
  }
}

/** The line is cut where it meets the obstacle's sides. A pass is a run of pieces that lie inside. */
function passesThrough(block: Block, line: SignalLine): number {
  const barriers = (block.barriers ??= new Barriers({ obstacles: [block.obstacle] }));
  const middle = line.pointAt(line.length / 2);
  const sides = barriers.sidesNear(middle, line.length / 2 + line.tolerance);
  const cuts = [0, ...sides.flatMap((side) => line.meetingWith(side) ?? []), line.length].sort(
    (a, b) => a - b,
  );
  let passes = 0;
  let wasInside = false;
  for (let at = 1; at < cuts.length; at++) {
    if (cuts[at] - cuts[at - 1] <= line.tolerance) continue;
    const isInside =
      barriers.obstacleAt(line.pointAt((cuts[at - 1] + cuts[at]) / 2), line.tolerance) !== undefined;
    if (isInside && !wasInside) passes++;
    wasInside = isInside;
  }
  return passes;
}
