import { randomBelow, seededRandom } from '../../src/model/random.js';

export const SIZE = 8;

const rectangle = (a, b) => [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }];

/**
 * A small field of sensors, walls, obstacles and zones. With an even seed all lies on a lattice, so that
 * sensors sit on walls and in corners, walls repeat and cross at their ends, and edges coincide.
 */
export function randomSite(seed, objective = 'area', sensors = 7) {
  const random = seededRandom(seed);
  const below = (count) => randomBelow(random, count);
  const oneOf = (items) => items[below(items.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);
  const upTo = (most, step = 1) => (seed % 2 === 0 ? step * below(most / step + 1) : most * random());
  const point = () => ({ x: upTo(SIZE), y: upTo(SIZE) });
  const area = () => {
    const corner = point();
    const vertices = rectangle(corner, { x: corner.x + 1 + upTo(2), y: corner.y + 1 + upTo(2) });
    return { shape: 'polygon', vertices: vertices.slice(below(2)) };
  };
  const courtyard = {
    shape: 'rect',
    vertices: rectangle({ x: 2, y: 2 }, { x: 7, y: 6 }),
    holes: [rectangle({ x: 3, y: 3 }, { x: 6, y: 5 })],
  };
  const isGraded = random() < 0.5;
  const strategies = Array.from({ length: sensors }, (_, index) => ({
    ...oneOf([{ kind: 'disk' }, { kind: 'sector', bearing: upTo(720, 45) - 360, angle: 45 + upTo(315, 45) }]),
    name: `s${index}`,
    shared: true,
    fixed: index === 6 && random() < 0.5,
    center: point(),
    radius: 1 + upTo(7),
    strength: isGraded ? oneOf([0.25, 0.5, 0.9, 1]) : undefined,
    rimStrength: isGraded && objective === 'targets' ? oneOf([undefined, 0, 1]) : undefined,
  }));
  const lShape = [
    [0, 0],
    [8, 0],
    [8, 4],
    [5, 4],
    [5, 8],
    [0, 8],
  ].map(([x, y]) => ({ x, y }));
  return {
    objective,
    overlap: oneOf(['independent', 'best']),
    agents: [
      [0, 1],
      [2, 3],
      [4, 5, 0],
    ].map((own, index) => ({ name: `a${index}`, strategies: own })),
    strategies,
    targets:
      objective === 'targets'
        ? Array.from({ length: 60 }, (_, index) => ({
            name: `t${index}`,
            position: point(),
            weight: below(5),
          }))
        : [],
    region: oneOf([undefined, { shape: 'polygon', vertices: lShape, walled: random() < 0.5 }]),
    walls: some(6, () => ({ points: [point(), point(), ...some(1, point)] })),
    obstacles: [...some(2, area), ...(random() < 0.2 ? [courtyard] : [])],
    zones: objective === 'area' ? some(2, () => ({ ...area(), weight: below(4) })) : [],
  };
}

/** The same field with each point mapped, and each bearing turned clockwise by `degrees`. */
export function transformed(field, map, degrees = 0) {
  const area = (shape) => ({
    ...shape,
    shape: 'polygon',
    vertices: shape.vertices.map(map),
    holes: shape.holes?.map((hole) => hole.map(map)),
  });
  return {
    ...field,
    strategies: field.strategies.map((each) => ({
      ...each,
      center: map(each.center),
      bearing: (each.bearing ?? 0) + degrees,
    })),
    targets: field.targets.map((target) => ({ ...target, position: map(target.position) })),
    region: field.region && area(field.region),
    walls: field.walls.map(({ points }) => ({ points: points.map(map) })),
    obstacles: field.obstacles.map(area),
    zones: field.zones.map(area),
  };
}

// What follows is the definition of sight by the plainest means. It is exact on a lattice.

const cross = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
const sidesOf = (ring) => ring.map((from, index) => [from, ring[(index + 1) % ring.length]]);
const ringsOf = ({ vertices, holes = [] }) => [vertices, ...holes];

export function isStrictlyInside(area, point) {
  const sides = ringsOf(area).flatMap(sidesOf);
  const isOn = ([a, b]) =>
    cross(a, b, point) === 0 && (a.x - point.x) * (b.x - point.x) + (a.y - point.y) * (b.y - point.y) <= 0;
  const crossed = sides.filter(
    ([a, b]) => a.y > point.y !== b.y > point.y && cross(a, b, point) > 0 === b.y > a.y,
  );
  return !sides.some(isOn) && crossed.length % 2 === 1;
}

/** Whether ground lies just beside a line through this point, or without a line, anywhere next to it. */
function hasGroundBeside({ obstacles, region }, { x, y }, toward) {
  const along = toward && Math.atan2(toward.y - y, toward.x - x);
  const angles = toward
    ? [along - 1.5, along + 1.5]
    : Array.from({ length: 63 }, (_, step) => 0.05 + step / 10);
  return angles
    .map((angle) => ({ x: x + 1e-7 * Math.cos(angle), y: y + 1e-7 * Math.sin(angle) }))
    .some(
      (point) =>
        (!region?.walled || isStrictlyInside(region, point)) &&
        !obstacles.some((obstacle) => isStrictlyInside(obstacle, point)),
    );
}

export function sees(field, { kind, center, radius, bearing, angle }, point) {
  const distance = Math.hypot(point.x - center.x, point.y - center.y);
  if (
    distance > radius * (1 + 1e-9) ||
    field.obstacles.some((obstacle) => isStrictlyInside(obstacle, point))
  ) {
    return false;
  }
  if (kind === 'sector' && distance > 0) {
    const heading = (Math.atan2(point.x - center.x, point.y - center.y) * 180) / Math.PI;
    if (Math.abs(((heading - bearing + 900) % 360) - 180) > angle / 2 + 1e-9) return false;
  }
  if (
    !hasGroundBeside(
      field,
      { x: (center.x + point.x) / 2, y: (center.y + point.y) / 2 },
      distance > 0 && point,
    )
  ) {
    return false;
  }
  const sides = [
    ...field.walls.flatMap(({ points }) => sidesOf(points).slice(0, -1)),
    ...field.obstacles.flatMap(ringsOf).flatMap(sidesOf),
    ...(field.region?.walled ? sidesOf(field.region.vertices) : []),
  ];
  return !sides.some(
    ([a, b]) =>
      cross(a, b, center) * cross(a, b, point) < 0 && cross(center, point, a) * cross(center, point, b) <= 0,
  );
}

/** The share of a point's weight that these strategies and the fixed ones have. */
export function levelAt(field, picks, point) {
  const strengths = field.strategies
    .filter((each, index) => (each.fixed || picks.includes(index)) && sees(field, each, point))
    .map(({ center, radius, strength = 1, rimStrength = strength }) => {
      const share = Math.hypot(point.x - center.x, point.y - center.y) / radius;
      return strength + share * (rimStrength - strength);
    });
  return field.overlap === 'best'
    ? Math.max(0, ...strengths)
    : 1 - strengths.reduce((missed, each) => missed * (1 - each), 1);
}

export function weightAt({ region, zones, obstacles }, point) {
  if (region && !isStrictlyInside(region, point)) return 0;
  if (obstacles.some((obstacle) => isStrictlyInside(obstacle, point))) return 0;
  return zones.findLast((zone) => isStrictlyInside(zone, point))?.weight ?? 1;
}
