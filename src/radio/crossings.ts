import { Barriers } from '../geometry/barriers.js';
import type { Box } from '../geometry/box-tree.js';
import { boxAround } from '../geometry/outline.js';
import { isSamePoint } from '../geometry/points.js';
import { BoxIndex, boxOfSide, type Side } from '../geometry/sides.js';
import type { Field, Obstacle } from '../model/network.js';
import { SignalLine, type Station } from './signal-line.js';

/** A wall that is crossed, or the start of a pass through an obstacle. */
export interface Crossing {
  /** How far it is from the first station. */
  readonly along: number;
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

  /** In order, from the first station. */
  between(a: Station, b: Station): Crossing[] {
    const line = new SignalLine(a, b);
    const crossings = this.wallsOn(line);
    for (const block of this.blocks.search(line.box)) {
      const loss = block.obstacle.loss ?? this.usualLoss;
      for (const along of entriesInto(block, line)) crossings.push({ along, loss });
    }
    return crossings.sort((one, other) => one.along - other.along);
  }

  /** How many sides and obstacles a signal within the box could meet. */
  countWithin(box: Box): number {
    return this.sides.search(box).length + this.blocks.search(box).length;
  }

  /** Walls that meet or coincide at a crossing count once, with their largest loss. */
  private wallsOn(line: SignalLine): Crossing[] {
    const hits: Crossing[] = [];
    for (const side of this.sides.search(line.box)) {
      const along = line.crossingOf(side);
      if (along !== undefined) hits.push({ along, loss: side.loss });
    }
    const walls: Crossing[] = [];
    for (const hit of hits.sort((a, b) => a.along - b.along)) {
      const last = walls.at(-1);
      if (!last || hit.along - last.along > line.tolerance) walls.push(hit);
      else if (hit.loss > last.loss) walls[walls.length - 1] = hit;
    }
    return walls;
  }
}

/** The line is cut where it meets the obstacle's sides. A pass is a run of pieces that lie inside. */
function entriesInto(block: Block, line: SignalLine): number[] {
  const barriers = (block.barriers ??= new Barriers({ obstacles: [block.obstacle] }));
  const middle = line.pointAt(line.length / 2);
  const sides = barriers.sidesNear(middle, line.length / 2 + line.tolerance);
  const cuts = [0, ...sides.flatMap((side) => line.meetingWith(side) ?? []), line.length].sort(
    (a, b) => a - b,
  );
  const entries: number[] = [];
  let wasInside = false;
  for (let at = 1; at < cuts.length; at++) {
    if (cuts[at] - cuts[at - 1] <= line.tolerance) continue;
    const isInside =
      barriers.obstacleAt(line.pointAt((cuts[at - 1] + cuts[at]) / 2), line.tolerance) !== undefined;
    if (isInside && !wasInside) entries.push(cuts[at - 1]);
    wasInside = isInside;
  }
  return entries;
}
