import { distance } from '../../geometry/points.js';
import { withoutRepeats } from '../../language/resolve/polygons.js';
import { enforceImportLimit } from '../common/limits.js';
import type { Point3 } from './placement.js';
import type { DxfRecord } from './records.js';

const CHORDS_PER_SPAN = 9;
/** AutoCAD's own limit. */
const HIGHEST_DEGREE = 25;

/** A point times its weight, and then that weight. */
type Homogeneous = readonly number[];

/**
 * Chords along a spline, or nothing if its numbers do not make one. A SPLINE and the edge of a hatch differ
 * only in the codes of their degree and weights.
 */
export function splinePoints(
  spline: DxfRecord,
  codes: { degree: number; weights: number },
  isClosed = false,
): Point3[] | undefined {
  const [controls, fits] = [spline.points(10), withoutRepeats(spline.points(11))];
  enforceImportLimit(
    'points in a drawing, blocks included',
    CHORDS_PER_SPAN * (controls.length || fits.length),
    spline.line,
  );
  if (controls.length === 0) return fits.length > 1 ? through(fits, isClosed) : undefined;

  const [degree, knots, weights] = [
    spline.number(codes.degree, 3),
    spline.numbers(40),
    spline.numbers(codes.weights),
  ];
  const isSound =
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= Math.min(HIGHEST_DEGREE, controls.length - 1) &&
    knots.length === controls.length + degree + 1 &&
    knots.every((knot, index) => index === 0 || knot >= knots[index - 1]) &&
    weights.every((weight) => weight > 0);
  if (!isSound) return undefined;
  const weighted = controls.map(({ x, y, z = 0 }, index) =>
    [x, y, z, 1].map((part) => part * (weights[index] ?? 1)),
  );
  return nurbsPoints(weighted, knots, degree);
}

function nurbsPoints(controls: readonly Homogeneous[], knots: readonly number[], degree: number): Point3[] {
  const chords = degree === 1 ? 1 : CHORDS_PER_SPAN;
  const points: Point3[] = [];
  for (let span = degree; span < controls.length; span++) {
    const [start, end] = [knots[span], knots[span + 1]];
    if (start === end) continue;
    for (let step = points.length === 0 ? 0 : 1; step <= chords; step++) {
      const [x, y, z, weight] = deBoor(
        controls,
        knots,
        degree,
        span,
        start + ((end - start) * step) / chords,
      );
      points.push({ x: x / weight, y: y / weight, z: z / weight });
    }
  }
  return points;
}

function deBoor(
  controls: readonly Homogeneous[],
  knots: readonly number[],
  degree: number,
  span: number,
  at: number,
): Homogeneous {
  const first = span - degree;
  const blend = controls.slice(first, span + 1);
  for (let round = 1; round <= degree; round++) {
    for (let index = degree; index >= round; index--) {
      const low = knots[first + index];
      const share = (at - low) / (knots[span + 1 + index - round] - low);
      blend[index] = blend[index].map((part, axis) => share * part + (1 - share) * blend[index - 1][axis]);
    }
  }
  return blend[degree];
}

/** A file that lists only the points to pass through leaves the curve to its reader: this is a Catmull–Rom spline. */
function through(fits: readonly Point3[], isClosed: boolean): Point3[] {
  const loop: readonly Point3[] = isClosed ? withoutRepeats([...fits, fits[0]]) : fits;
  const last = loop.length - 1;
  const handle = (index: number, length: number): Point3 => {
    const before = loop[index - 1] ?? loop[isClosed ? last - 1 : 0];
    const after = loop[index + 1] ?? loop[isClosed ? 1 : last];
    const { x, y, z } = loop[index];
    const share = length / 3 / (distance(before, loop[index]) + distance(loop[index], after));
    return { x: x + share * (after.x - before.x), y: y + share * (after.y - before.y), z };
  };
  return loop.slice(1).flatMap((to, index) => {
    const length = distance(loop[index], to);
    const bezier = [loop[index], handle(index, length), handle(index + 1, -length), to];
    const controls = bezier.map(({ x, y, z = 0 }) => [x, y, z, 1]);
    return nurbsPoints(controls, [0, 0, 0, 0, 1, 1, 1, 1], 3).slice(index === 0 ? 0 : 1);
  });
}
