import { expect, test } from 'vitest';
import { budgetOf } from '../../../src/design/budget/budget-of.js';
import { createDag } from '../../../src/model/dag.js';

const field = { agents: [0, 1, 2, 9].map((x) => ({ position: { x, y: 0 } })) };
const dagOf = (text) =>
  createDag(
    4,
    text.split(' ').map((link) => [...link].map(Number)),
  );
const own = dagOf('01 12 23');

test.each([
  [{ links: 2 }, '01 12', '01 12 02'],
  [{ rounds: 2 }, '01 02', '01 12'],
  [{ inDegree: 1 }, '01 12', '02 12'],
  [{ range: 2 }, '02', '23'],
  [{ existing: true }, '01', '10'],
  [{ existing: true, range: 2 }, '12', '02'],
])('under %j the last check passes %s and refuses %s', (given, good, bad) => {
  const budget = budgetOf(given, own, field);
  expect(budget.check(dagOf(good))).toHaveLength(good.split(' ').length);
  expect(() => budget.check(dagOf(bad))).toThrow(/do not keep to the budget/);
});

test('a kept link need not be in range, but it counts', () => {
  expect(budgetOf({ range: 2 }, own, field).fits(own, own)).toBe(true);
  expect(budgetOf({ range: 2, links: 2 }, own, field).fits(own, own)).toBe(false);
});
