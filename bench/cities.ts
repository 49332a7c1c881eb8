import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import type { RunReportJson } from '../src/solve/json.js';
import { coldRelaxation } from '../src/solve/optimum/exact/branch.js';
import { groupsOfSizes, numbered } from '../src/solve/optimum/model/cell-model.js';
import { runningTotals, transpose } from '../src/solve/optimum/model/lists.js';
import { formatInteger } from '../src/text/numbers.js';
import { type City, cityText, generatedCities, realCities } from './cities-input.js';
import type { Benchmark, Finding } from './measure.js';

const SECONDS = 60;
const LEAST_OF_PUBLISHED = 0.999;
const MOST_ABOVE_LP = 0.003;
const RELAXATION = { batches: 500, steps: 12 };

/** Times the built command as a whole, reading included. */
export const citiesBenchmark: Benchmark = ({ cities }) =>
  Promise.resolve(Array.from(cities ? realCities(cities) : generatedCities(), measure));

function measure(city: City): Finding {
  const { name, agents, weights, published } = city;
  const command = ['dist/cli.mjs', 'run', '-', '--optimum', '--json', '--time-limit', `${SECONDS}`];
  const options = { input: cityText(city), encoding: 'utf8', maxBuffer: 1 << 28 } as const;
  const start = performance.now();
  const { optimum } = JSON.parse(execFileSync(process.execPath, command, options)) as RunReportJson;
  const seconds = (performance.now() - start) / 1000;
  const { lower, upper, proved, choices = [] } = optimum;

  const covered = new Set(choices.flatMap(({ strategy }) => city.covers[Number(strategy?.slice(1))]));
  assert.equal(
    [...covered].reduce((sum, block) => sum + weights[block], 0),
    lower,
  );
  assert.ok(upper >= (published ?? 0), `The ceiling ${upper} is below the published ${published}.`);
  const aboveLp = upper / Math.max(lower, fractionalValue(city)) - 1;
  const figures = [
    formatInteger(lower) + (published ? `, ${percent(lower / published)} of the published value` : ''),
    proved
      ? 'proved'
      : `ceiling ${percent(upper / lower - 1)} above that, and at most ${percent(Math.max(0, aboveLp))} above the LP`,
    `${seconds.toFixed(1)} s`,
  ];
  const isNearPublished = lower >= LEAST_OF_PUBLISHED * (published ?? 0);
  return {
    work: `Optimum: ${name}, ${formatInteger(weights.length)} sites, ${agents} agents`,
    measured: figures.join('; '),
    target: `${published ? `${100 * LEAST_OF_PUBLISHED}%; ` : ''}${100 * MOST_ABOVE_LP}% above the LP; ${SECONDS} s`,
    met: isNearPublished && aboveLp <= MOST_ABOVE_LP && seconds <= SECONDS,
  };
}

/**
 * The worth of a fractional solution, which the LP's optimum cannot be below. The product's relaxation only
 * proposes it: it is made feasible and valued here. A general solver takes minutes on these LPs.
 */
function fractionalValue({ agents, weights, covers }: City): number {
  const start = runningTotals(covers.map((blocks) => blocks.length));
  const relaxation = coldRelaxation(
    numbered({
      ...groupsOfSizes([covers.length]),
      capacity: Int32Array.of(agents),
      ownWeights: new Float64Array(covers.length),
      cells: transpose({ start, items: Int32Array.from(covers.flat()) }, weights.length),
      weights: Float64Array.from(weights),
    }),
  );
  for (let batch = 0; batch < RELAXATION.batches; batch++) {
    relaxation.focus(1);
    for (let step = 0; step < RELAXATION.steps; step++) relaxation.step();
  }
  const { shares } = relaxation;
  const scale = Math.min(1, agents / shares.reduce((sum, share) => sum + share, 0));
  const levels = new Float64Array(weights.length);
  covers.forEach((blocks, site) => blocks.forEach((block) => (levels[block] += scale * shares[site])));
  return weights.reduce((sum, weight, block) => sum + weight * Math.min(1, levels[block]), 0);
}

function percent(share: number): string {
  return `${(100 * share).toFixed(3)}%`;
}
