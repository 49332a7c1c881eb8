import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyseRuns } from '../../../src/solve/run-analysis.js';
import { areaOf, drawing, pairs, solidOf, wallsOf } from './plan-support.js';
import { featureCollection, importer } from './support.js';
import { dxfOf } from './writers.js';

const { network, notes, warnings, failure } = importer('plan');
const sites = importer('sites', { radius: 1 });
const polygon = (...rings) => featureCollection(['Polygon', rings.map(pairs)]);

test.each([
  'x1,y1,x2,y2\n0,1,20,3\n5,5,5,5',
  'id;Start X;Start Y;End X;End Y\n1;0;1;20;3',
  'x0,x1,y0,y1\n0,20,1,3',
  'x1 (m),y1 (m),x2 (cm),y2 (cm)\n0,1,2000,300',
  '0 1 20 3',
  'wall,x,y\nw,0,1\nw,20,3',
  'WKT\n"LINESTRING (0 1, 20 3)"',
  featureCollection(['LineString', pairs('0 1, 0 1, 20 3')]),
  dxfOf({
    header: '9 $INSUNITS 70 6',
    entities: 'LINE 8 0 10 0 20 1 11 20 21 3; TEXT 8 notes 10 0 20 0; LINE 67 1 10 0 20 0 11 1 21 1',
  }),
])('%j is one wall', async (walls) =>
  expect(wallsOf(await network(undefined, { walls }))).toEqual(['0 1, 20 3']),
);

describe('DXF', () => {
  test.each([
    ['LWPOLYLINE 70 1 10 0 20 0 10 4 20 0 10 4 20 3', '0 0, 4 0, 4 3, 0 0'],
    ['POLYLINE 70 0; VERTEX 10 0 20 0; VERTEX 10 4 20 0; SEQEND', '0 0, 4 0'],
    ['LWPOLYLINE 10 1 20 0 10 4 20 2 230 -1', '-1 0, -4 2'],
    ['INSERT 2 B 10 10 20 0 41 2 50 90', '10 0, 10 4'],
  ])('%s', async (entities, wall) => {
    const blocks = 'BLOCK 2 b 10 1 20 1; LINE 10 1 20 1 11 3 21 1; ENDBLK';
    expect(wallsOf(await network(drawing(entities, { blocks })))).toEqual([wall]);
  });

  test('arcs bulge to their own side', async () => {
    const { walls } = await network(
      drawing('LWPOLYLINE 10 -1 20 0 42 1 10 1 20 0; ARC 10 0 20 0 40 1 50 180 51 0'),
    );
    expect(walls[0].points[9]).toEqual({ x: 0, y: -1 });
    expect(walls[1]).toEqual(walls[0]);
  });

  const layered = drawing(
    'LINE 8 Walls 10 0 20 0 11 9 21 0; CIRCLE 8 Pillars 10 5 20 5 40 1; LINE 8 Old 10 0 20 0 11 1 21 1; SPLINE 8 Desks',
    { tables: 'LAYER 2 OLD 70 1' },
  );

  test('layers are offered, and each file may have its own', async () => {
    expect(await warnings(layered)).toMatch(/"Walls" \(1\) and "Pillars" \(1\). \[layers\]/);
    const read = await network(undefined, {
      walls: layered,
      obstacles: layered,
      wallLayers: 'walls,Old',
      obstacleLayers: 'Pillars',
    });
    expect([read.walls.length, read.obstacles.length]).toEqual([2, 1]);
    expect(await failure(layered, { layers: 'Doors' })).toMatchObject({
      option: 'layers',
      choices: ['Walls', 'Pillars', 'Old', 'Desks'],
    });
  });

  test("its unit becomes the sites', unless it is overruled", async () => {
    const walls = dxfOf({ header: '9 $INSUNITS 70 4', entities: 'LINE 10 0 20 0 11 2000 21 0' });
    expect(wallsOf(await sites.network('x,y\n1,0', { walls }))).toEqual(['0 0, 2 0']);
    expect(wallsOf(await sites.network('x,y\n1,0', { walls, planUnit: 'cm' }))).toEqual(['0 0, 20 0']);
    expect(await sites.warnings('x,y\n1000,500', { walls })).toMatch(/far from the plan.*\[unit\]/);
  });

  test.each([
    drawing('LINE 10 0 20 0 11 x 21 0'),
    drawing('LINE 10 0').slice(0, -12),
    drawing('INSERT 2 b 10 0 20 0'),
  ])('damage %# is placed', async (text) =>
    expect(await failure(text)).toMatchObject({ code: 'syntax', line: expect.any(Number) }),
  );
});

describe('obstacles', () => {
  test.each([
    ['repeated points', polygon('0 0, 4 0, 4 0, 4 4, 0 4, 0 0, 0 0'), 16],
    ['a spike', polygon('0 0, 4 0, 9 0, 4 0, 4 4, 0 4'), 16],
    ['a bow tie', polygon('0 0, 4 4, 4 0, 0 4'), 8],
    ['a ring that touches itself', polygon('0 0, 2 0, 1 2, 3 2, 2 0, 4 0, 4 4, 0 4'), 14],
    ['a hole on the outline', polygon('0 0, 4 0, 4 4, 0 4', '0 0, 2 1, 1 2'), 14.5],
    ['a hole across the outline', polygon('0 0, 4 0, 4 4, 0 4', '3 1, 5 1, 5 2, 3 2'), 15],
    [
      'a hole that crosses itself on the outline',
      polygon('0 1, 0 2, 3 0', '1 0, 0 0, 3 2, 1 1'),
      expect.closeTo(1.36, 1),
    ],
    ['sides in any order', 'x1,y1,x2,y2\n0,0,4,0\n4,4,0,0\n4,4,4,0', 8],
    ['corners', 'id,x,y\na,0,0\na,4,0\na,4,4\nb,5,0\nb,7,0\nb,7,2', 10],
    ['boxes', 'xmin,ymin,xmax,ymax\n0,0,2,3', 6],
  ])('of %s', async (_, obstacles, area) =>
    expect(solidOf(await network(undefined, { obstacles }))).toEqual(area),
  );

  test('any ring on a grid gives a file that opens', async () => {
    const ring = fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { minLength: 3, maxLength: 9 });
    const property = fc.asyncProperty(fc.array(ring, { minLength: 1, maxLength: 3 }), async (rings) => {
      const obstacles = featureCollection(['Polygon', rings], ['Polygon', [pairs('0 0, 9 0, 0 9')]]);
      expect((await network(undefined, { obstacles, crs: 'none' })).obstacles.length).toBeGreaterThan(0);
    });
    await fc.assert(property, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 30) });
  });

  test('lines that close nothing are refused', async () => {
    expect(await failure(undefined, { obstacles: 'x1,y1,x2,y2\n0,0,4,0' })).toMatchObject({
      code: 'geometry',
      line: 2,
    });
  });

  test('a site inside one is named, or snapped to its edge', async () => {
    const options = { obstacles: 'xmin,ymin,xmax,ymax\n0,0,10,10' };
    const table = 'name,x,y\nnear,5,0.3\ndeep,5,5';
    expect(await sites.warnings(table, options)).toMatch(/"near" and "deep".*\[snap\]/);
    const read = await sites.network(table, { ...options, snap: '50cm' });
    expect(read.agents.map(({ position }) => position.y)).toEqual([0, 5]);
    expect(analyseRuns(read).greedy.value).toBeCloseTo(Math.PI / 2, 9);
  });
});

describe('a region', () => {
  test('joins its parts, and weighs its holes 0', async () => {
    const region = featureCollection(
      ['Polygon', [pairs('0 0, 4 0, 4 4, 0 4'), pairs('1 1, 2 1, 2 2')]],
      ['Polygon', [pairs('4 0, 6 0, 6 4, 4 4')]],
    );
    const read = await network(undefined, { region, crs: 'none' });
    expect([areaOf(read.region.vertices), read.zones[0].weight]).toEqual([24, 0]);
    expect(await notes(undefined, { region, crs: 'none', walled: true })).toContain(
      '1 hole in the region into obstacles',
    );
  });

  test('is one piece', async () => {
    expect((await failure(undefined, { region: 'xmin,ymin,xmax,ymax\n0,0,1,1\n5,5,6,6' })).code).toBe(
      'region',
    );
  });
});

test('a plan in degrees shares the origin of the sites, and never mixes with x and y', async () => {
  const obstacles = polygon('8 47, 8.001 47, 8.001 47.001');
  const read = await sites.network('lon,lat\n8,47', { obstacles });
  expect(read.obstacles[0].vertices[0]).toEqual(read.agents[0].position);
  expect(await sites.failure('x,y\n1,2', { obstacles })).toMatchObject({
    code: 'mixed-coordinates',
    option: 'crs',
  });
});
