import { expect, test } from 'vitest';
import { importDistances } from '../../../src/formats/import-distances.js';
import { readNetwork } from '../../../src/language/read.js';
import { analyseCoverage } from '../../../src/solve/coverage.js';
import { failureOf, fixture, piped } from './support.js';

const OPTIONS = { radius: 5000, agents: 2 };
const { text: TRAVEL } = fixture('travel.csv');

const read = (text, options) => readNetwork(importDistances(piped(text), { ...OPTIONS, ...options }).text);
const setsOf = ({ strategies, targets }) =>
  strategies.map(({ name, covers }) => [name, ...covers.map((target) => targets[target].name)]);

test('a site covers the targets within the radius, the radius itself included', () => {
  const network = read(TRAVEL);
  expect(setsOf(network)).toEqual([
    ['North', '0607.01'],
    ['South', '0607.10', '0607.1'],
  ]);
  const { greedy, fullInformation } = analyseCoverage(network);
  expect([greedy.value, fullInformation.value]).toEqual([6540, 6540 + 3539 + 231]);
});

test('units of the radius, the header and the cells are reconciled', () => {
  expect(setsOf(read(TRAVEL, { radius: '5km' }))).toEqual(setsOf(read(TRAVEL)));
  const table = 'from;to;distance (km)\ns;a;1,1\ns;b;1,2\ns;c;900 m\ns;d;inf';
  expect(setsOf(read(table, { radius: '1100m' }))).toEqual([['s', 'a', 'c']]);
  expect(setsOf(read(table, { radius: 1 }))).toEqual([['s', 'c']]);
});

test('a first row that only sounds like a header is kept', () => {
  const options = { site: '1', target: '2', distance: '3' };
  expect(read('Site 1,Target 1,5\nSite 1,Target 2,5', options).targets).toHaveLength(2);
});

test('repeats and targets out of reach are reported', () => {
  const table = 'a,b,c\ns,t,1\ns,t,2\ns,u,9999';
  const { notes } = importDistances(piped(table), { ...OPTIONS, site: 'a', target: 'b', distance: 'c' });
  expect(notes.join('\n')).toMatch(/weighs 1[^]*1 repeated pair[^]*1 of the targets/);
});

test.each([
  [`${TRAVEL}West,0607.1,1,99`, {}, { code: 'weight', line: 7, message: expect.stringContaining('line 6') }],
  [`${TRAVEL}West,0607.1,-1,231`, {}, { code: 'distance', line: 7 }],
  [`${TRAVEL}Total,,20205,20389`, {}, { code: 'empty-cell', line: 7 }],
  ['name,target,distance\ns,t,1', {}, { code: 'missing-column', option: 'site' }],
  ['site,target,road distance,time\ns,t,1,2', {}, { code: 'ambiguous-column', option: 'distance' }],
  [TRAVEL, { radius: undefined }, { code: 'missing-radius', option: 'radius' }],
  [TRAVEL, { agents: undefined }, { code: 'agents', option: 'agents' }],
])('fault %# is refused', (text, options, expected) => {
  expect(failureOf(() => read(text, options))).toMatchObject(expected);
});
