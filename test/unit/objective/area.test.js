import { describe, expect, it } from 'vitest';
import { seededRandom, shuffled } from '../../../src/model/random.js';
import { fieldObjectiveOf } from '../../../src/objective/field-objective.js';
import { disk, networkOf, polygon, rect, times } from './fields.js';
import { LAYOUTS } from './layouts.js';
import { expectClose, slabArea } from './reference.js';

const TRIALS = 60;

function areaOf(disks, region) {
  return fieldObjectiveOf(networkOf({ strategies: disks, agents: [], region })).value([...disks.keys()]);
}

function eachTrial(name, check) {
  const random = seededRandom(name);
  for (let trial = 0; trial < TRIALS; trial++) check(LAYOUTS[name](random), random);
}

describe.each(Object.keys(LAYOUTS))('the area of %s', (name) => {
  it('agrees with integration by slabs, in any order', () => {
    eachTrial(name, ({ disks, region }, random) => {
      const want = slabArea(disks, region);
      expectClose(areaOf(disks, region), want, 1e-10, Math.max(want, 0.01));
      expectClose(areaOf(shuffled(random, disks), region), want, 1e-10, Math.max(want, 0.01));
    });
  });

  it('is unchanged by moving, turning and mirroring', () => {
    eachTrial(name, ({ disks, region }, random) => {
      const [angle, shift, origin] = [7 * random(), 10 * random(), region?.vertices[0] ?? { x: 0, y: 0 }];
      const move = (point) => {
        const [x, y] = [point.x - origin.x, point.y - origin.y];
        return [x * Math.cos(angle) + y * Math.sin(angle) + shift, x * Math.sin(angle) - y * Math.cos(angle)];
      };
      const moved = disks.map(({ center, radius }) => disk(...move(center), radius));
      const want = areaOf(disks, region);
      expectClose(
        areaOf(moved, region && polygon(region.vertices.map(move))),
        want,
        1e-10,
        Math.max(want, 0.01),
      );
    });
  });

  it('has gains that are never negative and never grow', () => {
    eachTrial(name, ({ disks, region }, random) => {
      const selection = fieldObjectiveOf(networkOf({ strategies: disks, region })).createSelection();
      const [candidate, ...others] = shuffled(random, [...disks.keys()]);
      const alone = selection.gain(candidate);
      let before = alone;
      for (const other of others) {
        selection.add(other);
        const gain = selection.gain(candidate);
        expect(gain).toBeGreaterThanOrEqual(0);
        expect(gain).toBeLessThanOrEqual(before + 1e-10 * alone + 1e-14);
        before = gain;
      }
    });
  });
});

describe('closed forms', () => {
  it.each([1e-100, 1e-6, 1, 1e9, 1e100])('gives two unit disks one apart, scaled by %d', (scale) => {
    const want = ((4 * Math.PI) / 3 + Math.sqrt(3) / 2) * scale * scale;
    expectClose(areaOf([disk(0, 0, scale), disk(scale, 0, scale)]), want, 1e-14);
  });

  it('gives a region inside a disk a billion times larger', () => {
    expectClose(areaOf([disk(3e8, -2e8, 1e9)], rect(0, 0, 1, 2)), 2, 1e-14);
  });

  it('gives a region that the rim of a huge disk halves', () => {
    expectClose(areaOf([disk(0, -1e6, 1e6)], rect(-1, -1, 1, 1)), 2 - 1 / 3e6);
  });

  it('gives a tiny disk in the corner of a huge region', () => {
    expectClose(areaOf([disk(0, 0, 1e-6)], rect(0, 0, 1e9, 1e9)), (Math.PI / 4) * 1e-12, 1e-14);
  });

  it('gives nothing for a disk that touches the region from outside', () => {
    expect(areaOf([disk(2, 0.5, 1), disk(9, 9, 1)], rect(0, 0, 1, 1))).toBe(0);
  });

  it('refuses lengths whose squares would overflow', () => {
    expect(() => areaOf([disk(0, 0, 1e200)])).toThrow(/disk "d" has a length above/);
    expect(() => areaOf([disk(0, 0, 1)], rect(0, 0, 1e200, 1))).toThrow(/region has a length above/);
  });
});

describe('at scale', () => {
  it('gives thousands of equal or nested disks in one spot', () => {
    expect(areaOf(times(5000, () => disk(3, 4, 2)))).toBe(4 * Math.PI);
    expectClose(areaOf(times(1000, (index) => disk(3, 4, index + 1))), 1e6 * Math.PI, 1e-12);
  });

  it('gives thousands of disks in one spot that all show on the rim', () => {
    const [count, ring] = [1500, 0.01];
    const step = (2 * Math.PI) / count;
    const disks = times(count, (index) =>
      disk(ring * Math.cos(index * step), ring * Math.sin(index * step), 1),
    );
    // Each disk owns a wedge: two triangles from the ring's centre, and a sector of its own.
    const halfSector = step / 2 + Math.asin(ring * Math.sin(step / 2));
    const want = count * (halfSector + ring * Math.sin(halfSector));
    expectClose(areaOf(disks), want, 1e-11);
  });

  it('gives a huge disk that comes after thousands of tiny ones', () => {
    const tiny = times(10_000, (index) => disk(index % 100, Math.floor(index / 100), 0.6));
    expectClose(areaOf([...tiny, disk(50, 50, 100)]), 1e4 * Math.PI, 1e-12);
  });

  it('gives disks that cover a region of 50,000 vertices', () => {
    const step = (2 * Math.PI) / 50_000;
    const region = polygon(
      times(50_000, (index) => [20 * Math.cos(index * step), 20 * Math.sin(index * step)]),
    );
    const disks = times(41 * 41, (index) => disk((index % 41) - 20, Math.floor(index / 41) - 20, 0.75));
    expectClose(areaOf(disks, region), 25_000 * 400 * Math.sin(step), 1e-11);
  });
});
