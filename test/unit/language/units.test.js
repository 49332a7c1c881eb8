import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import { printNetwork } from '../../../src/language/print/network.js';
import { readNetwork } from '../../../src/language/read.js';
import { formatCoverage, formatLength } from '../../../src/model/units.js';

test.each([
  ['', '1,500', '1,500'],
  ['UNIT Ft', '1,500 ft', '1,500 ft²'],
  ['origin (4, 52)', '1,500 m', '1,500 m²'],
  ['unit m; target t', '1,500 m', '1,500'],
  ['unit m; zone hall rect (0, 0) (1, 1)', '1,500 m', '1,500 m²'],
  ['unit m; zone rect (0, 0) (1, 1) weight 3', '1,500 m', '1,500'],
])('in the file %j a length reads %s and a value %s, also once it is printed', (text, length, value) => {
  for (const field of [readNetwork(text), readNetwork(printNetwork(readNetwork(text)))]) {
    expect([formatLength(1500, field), formatCoverage(1500, field)]).toEqual([length, value]);
  }
});

test.each([
  ['unit furlong', 'syntax'],
  ['unit m; unit ft', 'duplicate'],
  ['unit ft; origin (4, 52)', 'bad-unit'],
])('%j is refused', (text, code) => {
  expect(parseDocument(text).diagnostics).toMatchObject([{ code: expect.stringContaining(code) }]);
});

test("a drawing's unit is kept, and takes no name away", () => {
  const field = readNetwork(printNetwork(readNetwork('unit m Drawing in\nagent drawing, b\ndrawing -> b')));
  expect([field.unit, field.drawingUnit, field.graph.size]).toEqual(['m', 'in', 1]);
});

test('the word takes no name away', () => {
  const network = readNetwork('agent unit, m, ft\nunit -> m\nunit, m -> ft');
  expect([network.unit, network.graph.size]).toEqual([undefined, 3]);
});
