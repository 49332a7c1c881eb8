import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { messageLossOf } from '../../../src/radio/message-loss.js';
import { analyseRuns } from '../../../src/solve/run-analysis.js';
import { areaOf, box, drawing, groundOf, lengthOf, lines, pairs, solidOf } from './plan-support.js';
import { imported, importer } from './support.js';

const { network, notes, warnings, failure } = importer('plan');
const sites = importer('sites', { radius: 40 });

/** An L of 10 by 8 with walls 0.2 thick, a window of 1.5 and a door of 1. Their jambs are not drawn. */
const FACES = [
  '4 0, 0 0, 0 8, 6 8, 6 5, 10 5, 10 3',
  '10 2, 10 0, 5.5 0',
  '4 0.2, 0.2 0.2, 0.2 7.8, 5.8 7.8, 5.8 4.8, 9.8 4.8, 9.8 3',
  '9.8 2, 9.8 0.2, 5.5 0.2',
];
const [OUTSIDE, INSIDE] = [80 - 12, 9.6 * 7.6 - 12];
const FLOOR = INSIDE + 2.5 * 0.2;
const house = (move = (point) => point, more = []) =>
  drawing([
    ...FACES.flatMap((face) =>
      lines(
        pairs(face)
          .map((point) => move(point).join(' '))
          .join(','),
      ),
    ),
    ...more,
  ]);

describe('a region from the walls', () => {
  test('is offered where there is none', async () =>
    expect(await warnings(house())).toMatch(/no region.*\[enclose\]/));

  test('runs along their outer face, and says what it closed', async () => {
    const read = await network(house(), { enclose: '2m' });
    expect(read.region.vertices).toHaveLength(6);
    expect([areaOf(read.region.vertices), read.obstacles.length, lengthOf(read)]).toEqual([OUTSIDE, 2, 0]);
    expect(groundOf(read)).toBeCloseTo(FLOOR, 9);
    expect(await notes(house(), { enclose: '2m' })).toContain(
      '2 openings in its outline: 1.5 m at (4.75, 0) and 1 m at (10, 2.5).',
    );
  });

  test('is the same however the house is turned, wherever it lies, and for any wider closing', async () => {
    const placings = [
      fc.integer({ min: 0, max: 359 }),
      fc.constantFrom(0, 37.3, 5e5),
      fc.integer({ min: 2, max: 20 }),
    ];
    const property = fc.asyncProperty(...placings, async (degrees, shift, enclose) => {
      const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
      const turned = house(([x, y]) => [shift + cos * x - sin * y, shift + sin * x + cos * y]);
      const read = await network(turned, { enclose });
      expect(groundOf(read)).toBeCloseTo(FLOOR, 2);
      expect(lengthOf(read)).toBe(0);
    });
    await fc.assert(property, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 25) });
  });

  test.each([
    ['single lines', lines('4 0, 0 0, 0 6, 10 6, 10 0, 6 0'), 60],
    [
      'lines that miss each other',
      [...lines('0 0, 10 0, 10 5.99999'), ...lines('0.01 0.01, 0 6, 9.99999 6')],
      59.97,
    ],
    ['a slanted wall with a window', [...lines('6 4.5, 4 6, 0 6, 0 0, 12 0, 8 3')], 48],
    ['a niche', lines('1 0, 0 0, 0 6, 4 6, 4 4, 6 4, 6 6, 10 6, 10 0, 2 0'), 56],
    ['a fence that leads away', [box(0, 0, 10, 6), ...lines('10 3, 30 3')], 60],
  ])('of %s', async (_, entities, area) =>
    expect(areaOf((await network(drawing(entities), { enclose: 3 })).region.vertices)).toBeCloseTo(area, 1),
  );

  test('names the width that would close more', async () => {
    expect((await failure(house(), { enclose: '1m' })).message).toMatch(
      /enclose no floor.*up to 2 m gives 61.4/,
    );
    const garage = house(undefined, lines('0 8, -6 8, -6 7').concat(lines('0 0, -6 0, -6 1')));
    expect(await warnings(garage, { enclose: '2m' })).toMatch(/up to 8 m gives 109.*\[enclose\]/);
    expect(await warnings(house(undefined, [box(30, 0, 33, 3)]), { enclose: '2m' })).toContain(
      '1 other enclosed part',
    );
    expect(await failure(drawing(lines('0 0, 9 0')), { enclose: '2m' })).toMatchObject({ option: 'region' });
  });
});

describe('double lines', () => {
  test('stay lines, with a warning once their inside counts as floor', async () => {
    expect((await network(house())).walls).toHaveLength(16);
    expect(await warnings(house(), { region: drawing(box(0, 0, 10, 8)) })).toContain('[wallThickness]');
  });

  test('become solid, while single lines and the gap beside a pillar stay', async () => {
    const more = [...lines('3 0.2, 3 3'), box(0.4, 4, 1.1, 4.7), ...lines('0.4 4, 1.1 4.7')];
    const read = await network(house(undefined, more), { wallThickness: '40cm' });
    expect(solidOf(read)).toBeCloseTo(OUTSIDE - FLOOR + 0.49, 6);
    expect(lengthOf(read)).toBeCloseTo(2.8, 9);
  });

  test('are not found in slanted single lines', async () => {
    const [cos, sin] = [Math.cos, Math.sin].map((part) => part((17 * Math.PI) / 180));
    const turned = (x, y) => `${cos * x - sin * y} ${sin * x + cos * y}`;
    // Rounding goes wrong for about one wall in a thousand, so this is a whole block of offices.
    const steps = Array.from({ length: 31 }, (_, at) => 4 * at);
    const pieces = steps.slice(0, -1).flatMap((at) => [
      [at, at + 1.5],
      [at + 2.5, at + 4],
    ]);
    const offices = steps.flatMap((across) =>
      pieces.flatMap(([from, to]) => [
        ...lines(`${turned(across, from)}, ${turned(across, to)}`),
        ...lines(`${turned(from, across)}, ${turned(to, across)}`),
      ]),
    );
    expect((await network(drawing(offices), { wallThickness: 0.5 })).obstacles ?? []).toEqual([]);
  });

  test('are not sought in a tangle', async () => {
    const across = Array.from({ length: 150 }, (_, at) => [
      `0 ${at + 1}, 151 ${at + 1}`,
      `${at + 1} 0, ${at + 1} 151`,
    ]);
    expect(
      await failure(drawing(across.flat().flatMap((side) => lines(side))), { enclose: 2 }),
    ).toMatchObject({ code: 'limit' });
  });

  test('lose radio once, by the loss of their layer', async () => {
    const walls = drawing([
      ...lines('5 -9, 5 9', '8 x|CORE'),
      ...lines('5.3 -9, 5.3 9', '8 x|CORE'),
      ...lines('7 -9, 7 9', '8 GLASS'),
    ]);
    const { text } = await imported('plan', walls, { losses: '*=1, core=9dB' });
    // At a tenth of the range the margin is 10 dB. The walls take just that, so half of all messages arrive.
    const field = readNetwork(`${text}\nradio range 100 exponent 1\nagent a at (0, 0)\nagent b at (10, 0)`);
    expect(messageLossOf(field).along(0, 1)).toBeCloseTo(0.5, 6);
    expect(await failure(walls, { losses: 'brick=4' })).toMatchObject({ code: 'layer', option: 'losses' });
    expect(await failure(walls, { losses: 'core=-4' })).toMatchObject({ code: 'losses' });
  });
});

describe('a camera', () => {
  const single = { walls: drawing(box(0, 0, 10, 6)) };
  const double = { walls: drawing([box(0, 0, 10, 6), box(-0.2, -0.2, 10.2, 6.2)]) };
  const row = (x, direction = '') => `name,x,y,direction\ncam,${x},3,${direction}`;
  const hung = async (table, options) => {
    const read = await sites.network(table, { angle: 90, bearings: 4, ...options });
    return {
      ...read.agents[0].position,
      facing: read.agents[0].facing,
      value: +analyseRuns(read).greedy.value.toFixed(6),
    };
  };

  test.each([
    ['between two lines', row(-0.02, 90), double, 'inside a wall'],
    ['between two lines, nearer the face behind it', row(-0.18, 'E'), double, 'inside a wall'],
    ['in a solid wall', row(-0.18), { ...double, enclose: 1 }, 'inside an obstacle'],
    ['just outside the region', row(-0.01), { ...single, enclose: 1 }, 'outside the walls'],
    ['outside a walled region', row(-0.2), { region: single.walls, walled: true }, 'outside the walls'],
    ['just behind its wall', row(-0.03, 90), single, 'just behind'],
  ])('%s is named, or hung on the face', async (_, table, plan, fault) => {
    for (const snap of [undefined, '1mm']) {
      expect(await sites.warnings(table, { ...plan, angle: 90, snap })).toMatch(
        new RegExp(`${fault}.*"cam". \\[snap\\]`),
      );
    }
    expect(await hung(table, { ...plan, snap: '25cm' })).toEqual({ x: 0, y: 3, facing: 90, value: 51 });
  });

  test('on a line takes the side that it looks to, or the one with floor, and is never guessed', async () => {
    expect(await hung(row(0, 60), single)).toMatchObject({ facing: 90 });
    expect(await hung(row(0), { ...single, enclose: 1 })).toMatchObject({ facing: 90, value: 51 });
    expect(await hung(row(0), double)).toMatchObject({ facing: 90, value: 51 });
    for (const table of [row(0), row(0, 180)]) {
      expect(await sites.warnings(table, { ...single, angle: 90 })).toContain('sees to both sides');
    }
  });

  test('in the open stays where it is', async () =>
    expect(await hung(row(0.1, 90), { ...double, snap: 1 })).toMatchObject({ x: 0.1, facing: undefined }));
});
