import { randomBelow } from '../../../src/model/random.js';
import { disk, polygon, rect, star, times } from './fields.js';

const oneOf = (random, items) => items[randomBelow(random, items.length)];
const speck = (random) => (random() - 0.5) * 10 ** -(6 + randomBelow(random, 11));
// prettier-ignore
const LATTICE_REGIONS = [
  undefined,
  rect(0, 0, 4, 4),
  polygon([[0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4]]),
  polygon([[2, 0], [0, 2], [2, 4], [4, 2]]),
  polygon([[0, 0], [2, 0], [4, 0], [4, 3]]),
];
const LATTICE_RADII = [0.5, 1, 1, 2, Math.SQRT2, Math.SQRT1_2, Math.sqrt(5), 2.5];

function lattice(random, nudge) {
  const step = oneOf(random, [0.5, 1]);
  const place = () => step * randomBelow(random, 4 / step + 1) + nudge();
  const disks = times(2 + randomBelow(random, 12), () =>
    disk(place(), place(), oneOf(random, LATTICE_RADII) + nudge()),
  );
  return { disks, region: oneOf(random, LATTICE_REGIONS) };
}

function throughCornersAndAlongSides(random) {
  const region = star(random, 7);
  const disks = times(8, () => {
    const index = randomBelow(random, 7);
    const [from, to] = [region.vertices[index], region.vertices[(index + 1) % 7]];
    const [x, y] = [0.3 + 0.4 * random(), 0.3 + 0.4 * random()];
    const cross = (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
    const toSide = Math.abs(cross) / Math.hypot(to.x - from.x, to.y - from.y);
    return disk(x, y, oneOf(random, [toSide, Math.hypot(x - from.x, y - from.y)]));
  });
  return { disks, region };
}

function tangentInOnePoint(random) {
  const angle = oneOf(random, [0, Math.PI / 2, random()]);
  const disks = times(6, () => {
    const signed = oneOf(random, [-1, 1]) * (0.2 + random());
    return disk(signed * Math.cos(angle), signed * Math.sin(angle), Math.abs(signed));
  });
  return { disks, region: oneOf(random, [undefined, rect(0, -1, 1, 1), rect(-1, 0, 1, 1)]) };
}

function throughTwoPoints(random) {
  const disks = times(8, () => random() * 4 - 2).map((x) => disk(x, 0, Math.hypot(x, 1)));
  return { disks, region: oneOf(random, [undefined, rect(0, -1, 2, 1)]) };
}

function atSurveyCoordinates(random) {
  const far = ({ x, y }) => [551_000 + 20 * x, 4_182_000 + 20 * y];
  const disks = times(10, () => disk(...far({ x: random(), y: random() }), 1 + 5 * random()));
  return { disks, region: polygon(star(random, 8).vertices.map(far)) };
}

function tinyOnTheRimOfHuge(random) {
  const tiny = times(8, () => disk(random(), random(), 0.3 * 10 ** (-3 * random())));
  const huge = times(2, () => 2 * Math.PI * random()).map((angle) =>
    disk(0.5 + 300 * Math.cos(angle), 0.5 + 300 * Math.sin(angle), 299.9),
  );
  return { disks: [...tiny, ...huge], region: rect(0, 0, 1, 1) };
}

/** Arrangements of disks that break careless geometry. */
export const LAYOUTS = {
  'scattered disks': (random) => ({
    disks: times(15, () => disk(random(), random(), 0.02 + 0.3 * random())),
    region: oneOf(random, [undefined, star(random, 11)]),
  }),
  'a lattice where circles touch and coincide': (random) => lattice(random, () => 0),
  'a lattice that is off by a speck': (random) => lattice(random, () => speck(random)),
  'circles through corners and tangent to sides': throughCornersAndAlongSides,
  'circles that are all tangent in one point': tangentInOnePoint,
  'circles through the same two points': throughTwoPoints,
  'nearly coincident disks': (random) => ({
    disks: times(8, () => disk(0.5 + speck(random), 0.5 + speck(random), 0.5 + speck(random))),
    region: oneOf(random, [undefined, rect(0, 0, 1, 1), star(random, 6)]),
  }),
  'survey coordinates': atSurveyCoordinates,
  'tiny disks on the rim of huge ones': tinyOnTheRimOfHuge,
  'a crowd of small disks and a large one': (random) => ({
    disks: [...times(40, () => disk(random(), random(), 0.1 * random())), disk(0.5, 0.5, 0.55)],
  }),
  'a region of many vertices': (random) => ({
    disks: times(5, () => disk(random(), random(), 0.05 + 0.2 * random())),
    region: star(random, 70),
  }),
};
