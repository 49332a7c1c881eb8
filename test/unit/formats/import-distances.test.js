import { describe, expect, test } from 'vitest';
import { analyseRuns } from '../../../src/solve/run-analysis.js';
import { fixture, importer } from './support.js';
import { workbookOf } from './writers.js';

const { network: read, notes, warnings, failure } = importer('distances', { radius: 5000, agents: 2 });
const { text: TRAVEL } = fixture('travel.csv');

const setsOf = ({ strategies, targets }) =>
  strategies.map(({ name, covers }) => [name, ...covers.map((target) => targets[target].name)]);

test('a site covers the targets within the radius, the radius itself included', async () => {
  const network = await read(TRAVEL);
  expect(setsOf(network)).toEqual([
    ['North', '0607.01'],
    ['South', '0607.10', '0607.1'],
  ]);
  const { greedy, fullInformation } = analyseRuns(network);
  expect([greedy.value, fullInformation.value]).toEqual([6540, 6540 + 3539 + 231]);
});

test('units of the radius, the header and the cells are reconciled', async () => {
  expect(setsOf(await read(TRAVEL, { radius: '5km' }))).toEqual(setsOf(await read(TRAVEL)));
  const table = 'from;to;distance (km)\ns;a;1,1\ns;b;1,2\ns;c;900 m\ns;d;inf';
  expect(setsOf(await read(table, { radius: '1100m' }))).toEqual([['s', 'a', 'c']]);
  expect(setsOf(await read(table, { radius: 1 }))).toEqual([['s', 'c']]);
});

test('a first row that only sounds like a header is kept', async () => {
  const options = { site: '1', target: '2', distance: '3' };
  expect((await read('Site 1,Target 1,5\nSite 1,Target 2,5', options)).targets).toHaveLength(2);
});

test('repeats and targets out of reach are reported', async () => {
  const table = 'a,b,c\ns,t,1\ns,t,2\ns,u,9999';
  const said = await notes(table, { site: 'a', target: 'b', distance: 'c' });
  expect(said).toMatch(/weighs 1[^]*1 repeated pair[^]*1 of the targets/);
});

test.each([
  [`${TRAVEL}West,0607.1,1,99`, {}, { code: 'weight', line: 7, message: expect.stringContaining('line 6') }],
  [`${TRAVEL}West,0607.1,-1,231`, {}, { code: 'distance', line: 7 }],
  [`${TRAVEL}Total,,20205,20389`, {}, { code: 'empty-cell', line: 7 }],
  ['name,target,distance\ns,t,1', {}, { code: 'missing-column', option: 'site' }],
  ['site,target,road distance,time\ns,t,1,2', {}, { code: 'ambiguous-column', option: 'distance' }],
  [TRAVEL, { radius: undefined }, { code: 'missing-radius', option: 'radius' }],
  [TRAVEL, { agents: undefined }, { code: 'agents', option: 'agents' }],
])('fault %# is refused', async (text, options, expected) => {
  expect(await failure(text, options)).toMatchObject(expected);
});

describe('a matrix', () => {
  const SETS = [
    ['N', 'a'],
    ['S', 'b', 'c'],
  ];
  test.each([
    [',a,b,c\nN,300,900,NA\nS,,450,200', 'rows'],
    ['Road distances\nkm;a;b;c;Total\nN;0,3;0,9;-;1,2\nS;inf;0,45;0,2;0,65', 'rows'],
    ['"a" "b" "c"\n"N" 300 900 NULL\n"S" 600 450 200', 'rows'],
    [',a,b,c,\nN,300,900,900,\nS,900,450,200,', 'rows'],
    ['target,N,S,population\na,300,600,1\nb,900,450,1\nc,900,200,1', 'columns'],
    [
      workbookOf({
        one: [
          [null, 'N', 'S'],
          ['a', 300, null],
          ['b', 900, 450],
          ['c', 900, 200],
        ],
      }),
      'columns',
    ],
  ])('%#: %j', async (file, sitesIn) => {
    expect(setsOf(await read(file, { radius: '500m', sitesIn }))).toEqual(SETS);
    expect(await failure(file)).toMatchObject({ option: 'sitesIn' });
  });

  test.each([
    [
      ',11,12\n1,3,9\n2,9,3',
      [
        ['1', '11'],
        ['2', '12'],
      ],
    ],
    [
      'id,11,12\n7,3,9\n4,9,3',
      [
        ['7', '11'],
        ['4', '12'],
      ],
    ],
    [
      '3,9,9\n9,3,9',
      [
        ['site1', 'target1'],
        ['site2', 'target2'],
      ],
    ],
    [
      'a,b\n3,9\n9,3',
      [
        ['site1', 'a'],
        ['site2', 'b'],
      ],
    ],
    [
      'N,3,9\nS,9,3',
      [
        ['N', 'target1'],
        ['S', 'target2'],
      ],
    ],
  ])('%j has numbers for labels, or none', async (text, sets) => {
    expect(setsOf(await read(text, { radius: 5, sitesIn: 'rows' }))).toEqual(sets);
  });

  test('has its weights in a row where the targets are columns', async () => {
    const { targets } = await read(',a,b\nN,1,2\nDemand,30,40', { sitesIn: 'rows' });
    expect(targets.map(({ weight }) => weight)).toEqual([30, 40]);
  });
});

describe('times', () => {
  test.each([
    ['duration_s\ns,a,900\ns,b,901', {}],
    ['Travel time (h)\ns,a,0.25\ns,b,0.26', {}],
    ['Total_Minutes\ns,a,15\ns,b,16', {}],
    ['time_m\ns,a,15\ns,b,16', {}],
    ['time\ns,a,0:15:00\ns,b,16 min', {}],
    ['duration\ns,a,900\ns,b,901', { unit: 's' }],
    ['distance,time_min\ns,a,9000,15\ns,b,1,16', {}],
  ])('%j', async (rest, options) => {
    expect(setsOf(await read(`from,to,${rest}`, { radius: '15min', ...options }))).toEqual([['s', 'a']]);
  });

  test.each([
    ['duration', '2km', 'radius'],
    ['cost (min)', '2km', 'radius'],
    ['distance', '15min', 'radius'],
    ['distance_km', '15min', 'radius'],
    ['duration', '15min', 'unit'],
    ['distance (blocks)', '2km', 'unit'],
  ])('%s is not held against %s', async (header, radius, option) => {
    expect(await failure(`from,to,${header}\ns,a,4`, { radius })).toMatchObject({ code: 'unit', option });
  });
});

test('fading makes a strength of each least distance', async () => {
  const table = 'site,target,distance,open,people\ns,a,1,yes,5\ns,a,3,yes,5\ns,b,NULL,yes,5\nt,b,4,no,5';
  const { strategies, overlap } = await read(table, { radius: 5, fade: true, fixed: 'open' });
  expect(overlap).toBe('best');
  expect(strategies).toMatchObject([
    { fixed: true, covers: [0], strengths: [0.8] },
    { covers: [1], strengths: [0.2] },
  ]);
  expect(await warnings(table)).toMatch(/"people".*\[weight\]/);
});
