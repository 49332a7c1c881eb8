import { Barriers } from '../../geometry/barriers.js';
import { distance } from '../../geometry/points.js';
import { sidesOf } from '../../language/resolve/polygons.js';
import { formatCount } from '../../text/numbers.js';
import type { ImportReport } from '../common/report.js';
import { hasOtherFace } from './faces.js';
import { asValid, repaired } from './polygons.js';
import type { Piece } from './roles.js';
import { LEAST_ROOM, USUAL_THICKNESS, type Scale } from './scale.js';
import { solidWalls, type Blockers } from './solid-walls.js';

const SAMPLED_SIDES = 200;

export function blockersOf(pieces: readonly Piece[]): Blockers {
  return {
    lines: pieces.filter(({ role }) => role === 'wall').map(({ rings }) => rings[0]),
    solids: pieces.filter(({ role }) => role === 'obstacle').map(({ rings }) => rings),
  };
}

/** Makes one obstacle of a wall's two faces and its fill, so that its inside is no floor and radio crosses it once. */
export function withSolidWalls(
  pieces: readonly Piece[],
  thickness: number,
  scale: Scale,
  report: ImportReport,
): Piece[] {
  const isWall = (piece: Piece): boolean => piece.role === 'wall' || piece.isWall === true;
  const walls = pieces.filter(isWall);
  let solidCount = 0;
  const joined = [...new Set(walls.map(({ loss }) => loss))].flatMap((loss) => {
    const alike = walls.filter((piece) => piece.loss === loss);
    const { lines, solids } = solidWalls(blockersOf(alike), thickness, LEAST_ROOM * scale.metre ** 2);
    if (solids.length === 0) return alike;
    const { feature } = alike[0];
    const valid = solids.flatMap((rings) => (asValid(rings) ? [rings] : repaired(rings, feature.line)));
    solidCount += valid.length;
    return [
      ...lines.map((line): Piece => ({ feature, loss, role: 'wall', rings: [line] })),
      ...valid.map((rings): Piece => ({ feature, loss, role: 'obstacle', rings })),
    ];
  });
  if (solidCount > 0) {
    const lineCount = joined.length - solidCount;
    const single =
      lineCount > 0
        ? ` ${formatCount(lineCount, 'single line stays a wall', 'single lines stay walls')}.`
        : '';
    report.note(
      `Filled the walls between lines up to ${scale.length(thickness)} apart, which made ${formatCount(solidCount, 'obstacle')}.${single}`,
    );
  }
  return [...joined, ...pieces.filter((piece) => !isWall(piece))];
}

export function warnOfDoubleLines(pieces: readonly Piece[], { metre }: Scale, report: ImportReport): void {
  const { lines } = blockersOf(pieces);
  const barriers = new Barriers({ walls: lines.map((points) => ({ points })) });
  const sides = lines.flatMap((line) => sidesOf(line).slice(0, -1));
  const stride = Math.ceil(sides.length / SAMPLED_SIDES);
  const doubleLessSingle = sides
    .filter((_, index) => index % stride === 0)
    .reduce(
      (sum, side) =>
        sum + distance(side.from, side.to) * (hasOtherFace(barriers, side, USUAL_THICKNESS * metre) ? 1 : -1),
      0,
    );
  if (doubleLessSingle <= 0) return;
  report.warn('Most walls are drawn as two lines, and the space between those counts as floor.', {
    option: 'wallThickness',
    purpose: 'fill walls up to that thick, such as 50cm',
  });
}
