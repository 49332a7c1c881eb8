import fc from 'fast-check';
import { decode, encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { Barriers } from '../../../src/geometry/barriers.js';
import { imageUrlOf } from '../../../src/render/map/image.js';
import { groundOf } from './plan-support.js';
import { importer } from './support.js';

const { network, notes, warnings, failure } = importer('plan');
const GREYS = { '.': 254, '#': 0, '?': 205 };
const ROOM = ['??#####', '###...#', '#...#.#', '#.....#', '#######'];

const yaml = (more = {}) =>
  Object.entries({
    image: 'map.pgm',
    resolution: 1,
    origin: '[10, 20, 0]',
    negate: 0,
    free_thresh: 0.196,
    ...more,
  })
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('');
const greysOf = (rows) => [...rows.join('')].map((cell) => GREYS[cell]);
const sizeOf = (rows) => ({ width: rows[0].length, height: rows.length });
const pgm = (rows, body = greysOf(rows), white = 255, kind = 5) =>
  Buffer.concat([
    Buffer.from(`P${kind}\n# by hand\n${rows[0].length} ${rows.length}\n${white}\n`),
    Buffer.from(body),
  ]);
const png = (rows, pixelOf, more) =>
  encode({ ...sizeOf(rows), data: Uint8Array.from(greysOf(rows).flatMap(pixelOf)), ...more });
const gridOf = (width, height, cellAt) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => cellAt(x, y)).join(''));

test('free cells are the ground, upright and in place over their picture', async () => {
  const read = await network(yaml(), { picture: pgm(ROOM) });
  expect(read).toMatchObject({ unit: 'm', region: { walled: true } });
  expect(read.image).toEqual({
    path: 'picture.csv',
    corners: [
      { x: 10, y: 20 },
      { x: 17, y: 25 },
    ],
  });
  const barriers = new Barriers(read);
  expect(gridOf(7, 5, (x, y) => (barriers.isGround({ x: 10.5 + x, y: 24.5 - y }) ? '.' : '#'))).toEqual(
    ROOM.map((row) => row.replaceAll('?', '#')),
  );
});

const packed = ROOM.map((row) => parseInt(row.replace(/[#?]/g, '0').replaceAll('.', '1').padEnd(8, '0'), 2));

test.each([
  ['decimal PGM', {}, pgm(ROOM, greysOf(ROOM).join(' '), 255, 2)],
  [
    'PGM of 16 bits',
    {},
    pgm(
      ROOM,
      greysOf(ROOM).flatMap((grey) => [grey, grey]),
      65_535,
    ),
  ],
  [
    'negated',
    { negate: 'true' },
    pgm(
      ROOM,
      greysOf(ROOM).map((grey) => 255 - grey),
    ),
  ],
  [
    'raw',
    { mode: 'raw' },
    pgm(
      ROOM,
      greysOf(ROOM).map((grey) => ({ 254: 0, 0: 100, 205: 255 })[grey]),
    ),
  ],
  ['grey PNG', {}, png(ROOM, (grey) => [grey], { channels: 1 })],
  ['PNG in colour', {}, png(ROOM, (grey) => [grey, grey, grey], { channels: 3 })],
  [
    'PNG whose unknown cells are clear',
    {},
    png(ROOM, (grey) => (grey === 205 ? [255, 0] : [grey, 255]), { channels: 2 }),
  ],
  [
    'PNG with a palette',
    {},
    png(ROOM, (grey) => [+(grey === 254)], {
      channels: 1,
      palette: [
        [0, 0, 0],
        [255, 255, 255],
      ],
    }),
  ],
  ['PNG of one bit', {}, encode({ ...sizeOf(ROOM), data: Uint8Array.from(packed), channels: 1, depth: 1 })],
  ['pasted', { resolution: '\u00A01' }, pgm(ROOM)],
  ['YAML in block style', { origin: '\n  - 1e1 # x\n  - 20\n  - 0', image: '"my map.pgm"' }, pgm(ROOM)],
])('a %s map is the same', async (_, more, picture) => {
  const [read, plain] = await Promise.all([
    network(yaml(more), { picture }),
    network(yaml(), { picture: pgm(ROOM) }),
  ]);
  expect([read.region, read.obstacles]).toEqual([plain.region, plain.obstacles]);
});

test('a yaw turns the outlines, and the picture is left out', async () => {
  const read = await network(yaml({ origin: `[0, 0, ${Math.PI / 2}]` }), { picture: pgm(ROOM) });
  expect([read.image, read.region.vertices]).toEqual([undefined, expect.arrayContaining([{ x: -1, y: 6 }])]);
});

test('rooms that are apart all count, and pockets are reported', async () => {
  const options = { picture: pgm(['...#.#..', '...###..']) };
  expect(groundOf(await network(yaml(), options))).toBe(10);
  expect(await notes(yaml(), options)).toContain('1 sealed pocket');
});

test('a staircase becomes one side', async () => {
  const rows = gridOf(100, 60, (x, y) => (3 * x + 5 * y < 300 ? '.' : '#'));
  const read = await network(yaml({ resolution: 0.05 }), { picture: pgm(rows) });
  expect(read.region.vertices.length).toBeLessThan(8);
  expect(groundOf(read) / (0.0025 * greysOf(rows).filter(Boolean).length)).toBeCloseTo(1, 1);
});

test('cracks are doubted, and closed on request', async () => {
  const isWall = (x, y) => x === 30 && y !== 9;
  const options = { picture: pgm(gridOf(35, 20, (x, y) => (isWall(x, y) ? '#' : '.'))) };
  expect(await warnings(yaml({ resolution: 0.1 }), options)).toMatch(/^0.81 m².*\[gap\]/);
  expect(groundOf(await network(yaml({ resolution: 0.1 }), { ...options, gap: '10cm' }))).toBeCloseTo(6, 9);
});

test('unknown cells that a threshold frees are doubted', async () =>
  expect(await warnings(yaml({ free_thresh: 0.25 }), { picture: pgm(['...??']) })).toContain('40%'));

test('any noise gives valid outlines that need no mending, and about its free area', async () => {
  const cells = fc.array(fc.constantFrom('.', '.', '.', '#'), { minLength: 144, maxLength: 144 });
  const property = fc.asyncProperty(cells, async (noise) => {
    const rows = gridOf(12, 12, (x, y) => noise[12 * y + x]);
    const options = { picture: pgm(rows) };
    fc.pre(noise.includes('.'));
    expect(await notes(yaml({ resolution: 0.05 }), options)).not.toMatch(/Mended|no size/);
    const free = noise.filter((cell) => cell === '.').length;
    expect(groundOf(await network(yaml({ resolution: 2 }), options)) / 4 / free).toBeCloseTo(1, 1.5);
  });
  await fc.assert(property, { seed: 2, numRuns: Number(process.env.FUZZ_RUNS ?? 20) });
});

test('a PGM picture is shown as PNG', () => {
  const [head, body] = imageUrlOf(pgm(ROOM)).split(',');
  expect([head, [...decode(Buffer.from(body, 'base64')).data]]).toEqual([
    'data:image/png;base64',
    greysOf(ROOM),
  ]);
});

describe('is refused', () => {
  const grey = png(ROOM, (value) => [value], { channels: 1 });
  const large = encode({ width: 999, height: 999, data: new Uint8Array(999 * 999), channels: 1 });
  const HEADER_END = 33;

  test.each([
    ['no picture', yaml(), undefined, { code: 'missing-picture', option: 'picture' }],
    ['a resolution of 0', yaml({ resolution: 0 }), pgm(ROOM), { code: 'syntax', line: 2 }],
    ['a decimal comma', yaml({ resolution: '0,05' }), pgm(ROOM), { code: 'syntax', line: 2 }],
    ['broken YAML', yaml({ origin: '[1, 2' }), pgm(ROOM), { code: 'syntax' }],
    ['deep YAML', yaml({ origin: '['.repeat(7000) + ']'.repeat(7000) }), pgm(ROOM), { code: 'syntax' }],
    ['long YAML', yaml({ note: 'x'.repeat(20_000) }), pgm(ROOM), { code: 'limit' }],
    ['no free cell', yaml(), pgm(['##']), { code: 'empty' }],
    ['a short PGM', yaml(), pgm(ROOM).subarray(0, -1), { code: 'bad-image', file: 'picture.csv' }],
    ['a short PNG', yaml(), grey.subarray(0, 50), { code: 'bad-image' }],
    ['too many pixels', yaml(), 'P5 99999 99999 255 ', { code: 'image-too-large' }],
    [
      'more pixels than stated',
      yaml(),
      Buffer.concat([grey.subarray(0, HEADER_END), large.subarray(HEADER_END)]),
      { code: 'bad-image' },
    ],
  ])('for %s', async (_, map, picture, expected) =>
    expect(await failure(map, { picture })).toMatchObject(expected),
  );

  test.each([
    [pgm(ROOM), /PGM.*YAML/],
    ['name: annex\nlevels:\n  L1:\n    vertices:\n      - [0, 0]', /RMF/],
    ['type octile\nheight 1\nwidth 2\nmap\n.@', /Moving AI/],
  ])('by name, for file %#', async (file, name) => expect((await failure(file)).message).toMatch(name));
});
