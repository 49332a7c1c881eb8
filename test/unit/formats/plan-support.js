import { dxfOf } from './writers.js';

export const pairs = (text) => text.split(',').map((pair) => pair.trim().split(' ').map(Number));
export const wallsOf = ({ walls }) =>
  walls.map(({ points }) => points.map(({ x, y }) => `${x} ${y}`).join(', '));
export const areaOf = (ring) =>
  Math.abs(ring.reduce((sum, { x, y }, at) => sum + x * ring.at(at - 1).y - y * ring.at(at - 1).x, 0)) / 2;
export const solidOf = ({ obstacles }) =>
  obstacles.reduce(
    (sum, { vertices, holes = [] }) =>
      holes.reduce((left, hole) => left - areaOf(hole), sum + areaOf(vertices)),
    0,
  );

export const groundOf = (network) => areaOf(network.region.vertices) - solidOf({ obstacles: [], ...network });

export const lengthOf = ({ walls = [] }) =>
  walls
    .flatMap(({ points }) =>
      points.slice(1).map((to, at) => Math.hypot(to.x - points[at].x, to.y - points[at].y)),
    )
    .reduce((sum, length) => sum + length, 0);

/** In metres. */
export const drawing = (entities, more) =>
  dxfOf({ header: '9 $INSUNITS 70 6', entities: [entities].flat().join(';'), ...more });

export const vertices = (text) =>
  pairs(text)
    .map(([x, y]) => `10 ${x} 20 ${y}`)
    .join(' ');
export const polyline = (text, groups = '') => `LWPOLYLINE ${groups} ${vertices(text)}`;
export const box = (x0, y0, x1, y1, groups = '') =>
  polyline(`${x0} ${y0}, ${x1} ${y0}, ${x1} ${y1}, ${x0} ${y1}`, `70 1 ${groups}`);

/** A LINE for each side. */
export function lines(text, groups = '') {
  const points = pairs(text);
  return points
    .slice(1)
    .map(([x, y], at) => `LINE ${groups} 10 ${points[at][0]} 20 ${points[at][1]} 11 ${x} 21 ${y}`);
}
