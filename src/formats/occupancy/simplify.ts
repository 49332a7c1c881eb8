import { boxAround, Outline } from '../../geometry/outline.js';
import { BoxIndex, distanceToSide, squareAround } from '../../geometry/sides.js';
import { liesOn } from '../../language/resolve/polygons.js';
import type { Point } from '../../model/network.js';
import type { Rings } from '../features/shapes.js';

/** A longer run is halved, which keeps the time from growing with its square. */
const LONGEST_RUN = 2000;
const DIAGONALS = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];

/**
 * Douglas–Peucker with Saalfeld's check: a shortcut passes over no other corner. So rings that were apart stay
 * apart, and a thin wall gets no hole. Simplify.js and Clipper's own have no such check.
 */
export function simplified(rings: Rings, tolerance: number): Point[][] {
  const corners = new BoxIndex(rings.flat(), (corner) => squareAround(corner, 0));

  function passesOverCorner(run: readonly Point[]): boolean {
    const chord = { from: run[0], to: run[run.length - 1] };
    const [own, swept] = [new Set(run), new Outline(run)];
    return corners
      .search(boxAround(run))
      .some((corner) => !own.has(corner) && (liesOn(corner, chord) || swept.contains(corner)));
  }

  /** All that is kept of a run, but its last point. */
  function shortened(run: readonly Point[]): Point[] {
    if (run.length <= 2) return [run[0]];
    let split = run.length >> 1;
    if (run.length <= LONGEST_RUN) {
      const chord = { from: run[0], to: run[run.length - 1] };
      const offsets = run.slice(1, -1).map((point) => distanceToSide(chord, point));
      const farthest = Math.max(...offsets);
      if (farthest <= tolerance && !passesOverCorner(run)) return [run[0]];
      split = 1 + offsets.indexOf(farthest);
    }
    return [...shortened(run.slice(0, split + 1)), ...shortened(run.slice(split))];
  }

  return rings.map((ring) => {
    const anchors = outermost(ring);
    const twice = [...ring, ...ring];
    return anchors.flatMap((start, index) =>
      shortened(twice.slice(start, (anchors[index + 1] ?? anchors[0] + ring.length) + 1)),
    );
  });
}

/** The corners farthest along each diagonal always stay, so that even a single cell keeps its area. */
function outermost(ring: readonly Point[]): number[] {
  const indexes = DIAGONALS.map(([dx, dy]) => {
    const along = ({ x, y }: Point): number => x * dx + y * dy;
    return ring.reduce((best, point, index) => (along(point) > along(ring[best]) ? index : best), 0);
  });
  return [...new Set(indexes)].sort((a, b) => a - b);
}
