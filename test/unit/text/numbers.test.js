import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPercent, formatRatio, formatValue } from '../../../src/text/numbers.js';

test.each([
  [2 / 7, '2/7'],
  [1 / 50_000, '1/50000'],
  [1 / 9.75, '4/39'],
  [1, '1'],
  [0, '0'],
  [Math.SQRT1_2, '0.7071'],
])('writes the ratio %d as %s', (ratio, text) => {
  expect(formatRatio(ratio)).toBe(text);
});

test.each([
  [875_247, '875,247'],
  [0.52404, '0.524'],
  [999.96, '1000'],
  [1.444e-11, '1.444e-11'],
  [0, '0'],
])('writes the value %d as %s', (value, text) => {
  expect(formatValue(value)).toBe(text);
});

test('rounding down never raises a promise, and rounding up never lowers a ceiling', () => {
  const read = (text) => {
    const [numerator, denominator = 1] = text.replace('%', '/100').split('/').map(Number);
    return numerator / denominator;
  };
  const property = (share) => {
    for (const format of [formatRatio, formatPercent, formatValue]) {
      expect(read(format(share, 'down'))).toBeLessThanOrEqual(share * (1 + 2e-9));
      expect(read(format(share, 'up'))).toBeGreaterThanOrEqual(share * (1 - 2e-9));
    }
  };
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 1e7 }).map((count) => count / 1e7),
      property,
    ),
    { seed: 7, numRuns: 1000 },
  );
});
