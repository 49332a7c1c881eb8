import { describe, expect, test } from 'vitest';
import { OVERLAP_RULES } from '../../../src/model/network.js';
import { seededRandom } from '../../../src/model/random.js';
import { combinationOf } from '../../../src/objective/overlap/table.js';

describe.each(OVERLAP_RULES)('the rule %s', (rule) => {
  const { raise, gain, lower, strengthOver, onlyStrongestCounts, createPricing } = combinationOf(rule);
  const levelOf = (strengths, level = 0) => strengths.reduce((sum, each) => raise(sum, each), level);
  const random = seededRandom(rule);
  const anyStrength = () => Math.min(1, 1.1 * random() ** 2);
  const lists = Array.from({ length: 200 }, () => Array.from({ length: 4 }, anyStrength));

  test('keeps the laws that solvers rest on', () => {
    for (const strengths of lists) {
      const [first, ...rest] = strengths;
      const level = levelOf(strengths);
      expect(raise(0, first)).toBe(first);
      expect(level).toBeLessThanOrEqual(1);
      expect(levelOf(strengths.toReversed())).toBeCloseTo(level, 12);
      expect(gain(levelOf(rest), first)).toBeCloseTo(level - levelOf(rest), 12);
      expect(gain(levelOf(rest), first)).toBeLessThanOrEqual(gain(rest[0], first) + 1e-15);
      expect(lower(level, first) ?? levelOf(rest)).toBeCloseTo(levelOf(rest), 12);
      const over = levelOf(rest.map((strength) => strengthOver(first, strength)));
      expect(first + (1 - first) * over).toBeCloseTo(level, 12);
    }
    expect(lists.every((strengths) => levelOf(strengths) === Math.max(...strengths))).toBe(
      onlyStrongestCounts,
    );
  });

  test("prices a cell so that what is free and what is paid make up any choice's worth", () => {
    for (const list of lists) {
      const strengths = Float64Array.from(list).sort().reverse();
      const cell = {
        weights: Float64Array.of(3),
        start: Int32Array.of(0, 4),
        items: Int32Array.of(0, 1, 2, 3),
      };
      const pricing = createPricing({ ...cell, strengths }, Float64Array.of(3 * random()));
      const [shares, pay] = [strengths.map(random), new Float64Array(4)];
      pricing.focus(shares, new Float64Array(4));
      const free = pricing.move(shares, pay);
      const shortfalls = Array.from({ length: 16 }, (_, choice) => {
        const taken = (values) => values.filter((_value, option) => choice & (1 << option));
        return 3 * levelOf(taken(strengths)) - taken(pay).reduce((sum, each) => sum + each, free);
      });
      expect(Math.max(...shortfalls)).toBeLessThan(1e-12);
    }
  });
});
