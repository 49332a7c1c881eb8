import sax from 'sax';
import { describe, expect, test } from 'vitest';
import { EXPERIMENTS } from '../../../src/experiments/catalog.js';
import { runExperiment } from '../../../src/experiments/run.js';
import { spearman, standardDeviation } from '../../../src/experiments/statistics.js';

describe('statistics', () => {
  test('tied values share the mean of their ranks', () => {
    // The ranks are (1, 2.5, 2.5, 4) and (1, 3, 2, 4).
    expect(spearman([1, 5, 5, 9], [1, 30, 20, 400])).toBeCloseTo(4.5 / Math.sqrt(4.5 * 5), 12);
    expect(spearman([1, 2, 3], [9, 4, 1])).toBe(-1);
    expect(spearman([1, 1], [2, 3])).toBeNull();
  });

  test('the deviation is that of a sample', () => {
    expect([standardDeviation([2, 4, 6]), standardDeviation([7])]).toEqual([2, 0]);
  });
});

test('Table I has the values of its formulas', async () => {
  const { json } = await runExperiment('table', { agents: 20, cliques: 4 });
  const expected = [
    [1 / 20, 1 / 20, 1 / 20],
    [1 / 2, 1, 1],
    [1 / 8, 1 / 4 + 1 / 20, 1 / 4 + 1 / 20],
  ];
  expected.forEach((values, index) => {
    const { lower, chromatic, greedyColoring } = json.rows[index];
    expect([lower, chromatic, greedyColoring]).toEqual(values.map((value) => expect.closeTo(value, 12)));
  });
});

test("coverage follows Algorithm 1's bound, as in Figure 6", async () => {
  const { json } = await runExperiment('coverage');
  expect(json.rows).toHaveLength(100);
  expect(json.spearman).toBeGreaterThan(0.8);
  expect(json.spearman).toBeLessThan(0.97);
});

test('small worlds have the gaps of Figure 8', async () => {
  const { json } = await runExperiment('small-world', { trials: 3 });
  expect(json.complete).toBe(true);
  expect(Math.abs(json.rows[10].chromaticMean - 7.2)).toBeLessThan(0.4);
  expect(json.rows[11]).toMatchObject({
    neighbors: 12,
    chromaticMean: 2,
    chromaticDeviation: 0,
    tightMean: 1,
  });
  for (const row of json.rows) expect(row.tightMean).toBeLessThan(1.2);
});

test('preferential graphs have ω = χ = m + 1, which fixes the ratio', async () => {
  const { json } = await runExperiment('preferential', { agents: 22, step: 10, trials: 3 });
  expect(json.rows.map((row) => row.agents)).toEqual([5, 15, 22]);
  expect(json.rows[1].chromaticMean).toBeCloseTo((6 / 15) * (15 - 6 + 2), 12);
});

test.each(EXPERIMENTS.map(({ name }) => name))(
  '%s gives the same data each time, and a well-formed chart',
  async (name) => {
    const progress = [];
    const values = name === 'links' ? { agents: 3, trials: 20 } : { agents: 7 };
    const result = await runExperiment(name, values, { onProgress: (step) => progress.push(step) });
    expect((await runExperiment(name, values)).json).toEqual(result.json);
    expect(progress.at(-1)).toEqual({ done: progress.length, total: progress.length });

    const [data, chart] = result.files;
    expect(data.content.trimEnd().split('\n')).toHaveLength(result.json.rows.length + 1);
    expect(() => sax.parser(true).write(chart.content).close()).not.toThrow();
    expect(chart.content).toMatch(/x-axis label/);
    expect(chart.content).not.toMatch(/NaN|undefined/);
  },
);

test('an experiment that is stopped gives what it has, and says so', async () => {
  const controller = new AbortController();
  const onProgress = ({ done }) => done === 3 && controller.abort();
  const aborted = await runExperiment('small-world', {}, { signal: controller.signal, onProgress });
  expect(aborted.json).toMatchObject({ complete: false, rows: [{ trials: 3 }] });
  expect(aborted.summary.remarks.at(-1)).toMatch(/Stopped early/);

  const late = await runExperiment('coverage', { graphs: 1e9 }, { deadline: 0 });
  expect(late.json).toMatchObject({ complete: false, spearman: null });
});

test.each(EXPERIMENTS.map(({ name }) => name))('%s refuses graphs past the limits', async (name) => {
  await expect(runExperiment(name, { agents: 1e9 })).rejects.toMatchObject({ code: 'limit' });
});
