import { boxAround, Outline, signedArea } from '../../geometry/outline.js';
import { distance, isSamePoint } from '../../geometry/points.js';
import { BoxIndex, squareAround } from '../../geometry/sides.js';
import { holeProblem } from '../../language/resolve/holes.js';
import type { Point } from '../../model/network.js';
import type { Rings } from '../features/shapes.js';

type Line = readonly Point[];

/** A ring, and the index of one of the lines that it was joined from. */
export interface JoinedRing {
  readonly points: Line;
  readonly first: number;
}

const keyOf = ({ x, y }: Point): string => `${x},${y}`;
const endsOf = (line: Line): Point[] => [line[0], line[line.length - 1]];

/** Moves each loose end onto the nearest other one, if that lies within `widest`. Gives the gaps that this closed. */
export function welded(lines: Rings, widest: number): { lines: Rings; gaps: number[] } {
  const loose = looseEnds(lines);
  const index = new BoxIndex(loose, (end) => squareAround(end, 0));
  const pairs = loose.flatMap((from) =>
    index
      .search(squareAround(from, widest))
      .map((to) => ({ from, to, gap: distance(from, to) }))
      .filter(({ gap }) => gap > 0 && gap <= widest),
  );
  const moves = new Map<string, Point>();
  const gaps: number[] = [];
  for (const { from, to, gap } of pairs.sort((a, b) => a.gap - b.gap)) {
    if (moves.has(keyOf(from)) || moves.has(keyOf(to))) continue;
    moves.set(keyOf(from), from).set(keyOf(to), from);
    gaps.push(gap);
  }
  const moved = (end: Point): Point => moves.get(keyOf(end)) ?? end;
  return {
    lines: lines.map((line) => line.with(0, moved(line[0])).with(-1, moved(line[line.length - 1]))),
    gaps,
  };
}

/** The ends that meet no other. */
export function looseEnds(lines: Rings): Point[] {
  const counts = new Map<string, number>();
  const ends = lines.flatMap(endsOf);
  for (const end of ends) counts.set(keyOf(end), (counts.get(keyOf(end)) ?? 0) + 1);
  return ends.filter((end) => counts.get(keyOf(end)) === 1);
}

/** A test for `filter` that passes a line only once, in either direction. Drawings are full of lines on top of each other. */
export function firstOfItsKind(): (line: Line) => boolean {
  const seen = new Set<string>();
  return (line) => {
    const keys = line.map(keyOf);
    const isNew = !seen.has(keys.join()) && !seen.has(keys.toReversed().join());
    seen.add(keys.join());
    return isNew;
  };
}

/** Joins lines end to end. Gives the rings that they close, and the index of each line that closes none. */
export function closedRings(lines: Rings): { rings: JoinedRing[]; open: number[] } {
  const endingAt = new Map<string, number[]>();
  lines.forEach((line, index) => {
    for (const key of endsOf(line).map(keyOf)) {
      const waiting = endingAt.get(key) ?? [];
      waiting.push(index);
      endingAt.set(key, waiting);
    }
  });

  const isUsed = new Uint8Array(lines.length);
  const nextFrom = (end: Point): number | undefined => {
    const waiting = endingAt.get(keyOf(end)) ?? [];
    while (waiting.length > 0 && isUsed[waiting[waiting.length - 1]]) waiting.pop();
    return waiting.at(-1);
  };
  const found: { rings: JoinedRing[]; open: number[] } = { rings: [], open: [] };
  for (let first = 0; first < lines.length; first++) {
    if (isUsed[first]) continue;
    const points = [lines[first][0]];
    let next: number | undefined = first;
    let isClosed = false;
    while (next !== undefined && !isClosed) {
      isUsed[next] = 1;
      const line: Line = lines[next];
      for (const point of (isSamePoint(line[0], points.at(-1)) ? line : line.toReversed()).slice(1)) {
        points.push(point);
      }
      isClosed = isSamePoint(points[0], points.at(-1));
      next = nextFrom(points[points.length - 1]);
    }
    if (isClosed) found.rings.push({ points, first });
    else found.open.push(first);
  }
  return found;
}

/**
 * A drawing has no holes, only outlines inside outlines: the inner face of a wall, and a pillar in the room.
 * For each of these simple rings, gives the index of the one that it is a hole in, if any.
 */
export function ownersOfHoles(rings: Rings): (number | undefined)[] {
  const entries = rings.map((ring, index) => ({
    ring,
    index,
    area: Math.abs(signedArea(ring)),
    box: boxAround(ring),
  }));
  const boxes = new BoxIndex(entries, ({ box }) => box);
  const outlines = rings.map((ring) => new Outline(ring));
  const owners = new Array<number | undefined>(rings.length).fill(undefined);
  for (const inner of entries.toSorted((a, b) => b.area - a.area)) {
    const holds = ({ ring, index, area }: (typeof entries)[number]): boolean =>
      area > inner.area &&
      inner.ring.some((corner) => outlines[index].contains(corner)) &&
      !holeProblem(ring, [inner.ring]);
    const parent = boxes
      .search(inner.box)
      .sort((a, b) => a.area - b.area)
      .find(holds);
    if (parent && owners[parent.index] === undefined) owners[inner.index] = parent.index;
  }
  return owners;
}
