import { describe, expect, test } from 'vitest';
import { searchBlindRivals } from '../../../src/local/analyse.js';
import { promiseFor } from '../../../src/local/report.js';
import { createDag } from '../../../src/model/dag.js';
import { seededRandom } from '../../../src/model/random.js';
import { fieldObjectiveOf } from '../../../src/objective/field-objective.js';
import { upTo } from '../../support/graphs.js';
import { smallNetwork } from './networks.js';

/** The least greedy/optimum over every way of breaking ties, by trying them all. */
function worstRatio(field, dag) {
  const objective = fieldObjectiveOf(field);
  const known = new Map();
  const valueOf = (picks) => {
    const distinct = [...new Set(picks)].sort();
    if (!known.has(`${distinct}`)) known.set(`${distinct}`, objective.fixedValue + objective.value(distinct));
    return known.get(`${distinct}`);
  };
  const outcomes = (choicesOf, picks = {}, turn = 0) => {
    const agent = dag.order[turn];
    if (agent === undefined) return [valueOf(Object.values(picks))];
    return choicesOf(agent, picks).flatMap((pick) =>
      outcomes(choicesOf, { ...picks, [agent]: pick }, turn + 1),
    );
  };
  const own = (agent) => field.agents[agent].strategies;
  const tiedForBest = (agent, picks) => {
    const values = own(agent).map((pick) => valueOf([pick, ...dag.sees[agent].map((seen) => picks[seen])]));
    return own(agent).filter((_, index) => values[index] >= Math.max(...values) * (1 - 1e-12));
  };
  const optimum = Math.max(...outcomes(own));
  return optimum === 0 ? 1 : Math.min(...outcomes(tiedForBest)) / optimum;
}

/** Whole weights and full strengths make ties, and the others make one place count for nearly all. */
function reweighted(field, seed) {
  const random = seededRandom(seed);
  const isWhole = random() < 0.5;
  const weight = () => (isWhole ? Number(random() < 0.4) : Math.exp(10 * random()));
  const strength = () => (isWhole ? 1 : 0.01 + 0.99 * random());
  const strengthsOf = ({ kind, covers }) => {
    if (kind === 'set') return { strengths: covers.map(strength) };
    return { strength: strength(), rimStrength: field.objective === 'targets' ? strength() : undefined };
  };
  const square = (x, y) => [[0, 0], [2, 0], [2, 2], [0, 2]].map(([dx, dy]) => ({ x: x + dx, y: y + dy })); // prettier-ignore
  const zone = () => ({
    shape: 'rect',
    vertices: square(7 * random(), 7 * random()),
    weight: 100 * weight(),
  });
  return {
    ...field,
    overlap: random() < 0.5 ? 'best' : 'independent',
    targets: field.targets.map((target) => ({ ...target, weight: weight() })),
    zones: field.objective === 'area' ? upTo(3).map(zone) : [],
    strategies: field.strategies.map((each) => ({ ...each, ...strengthsOf(each) })),
  };
}

describe('greedy gets at least 1/(k + 1), whatever the weights, strengths and ties', () => {
  test.each([
    ['targets', 250, 6],
    ['area', 30, 2],
  ])('on small sites that score %s', async (objective, sites, weightings) => {
    let closest = Infinity;
    for (const seed of upTo(sites)) {
      const { field, dag } = smallNetwork(seed, objective, 4);
      const promise = promiseFor((await searchBlindRivals(field, dag)).blind.upper);
      for (const weighting of upTo(weightings)) {
        const ratio = worstRatio(reweighted(field, `${seed} ${weighting}`), dag);
        expect(ratio, `site ${seed}, weights ${weighting}`).toBeGreaterThanOrEqual(promise - 1e-9);
        if (ratio < 1) closest = Math.min(closest, ratio / promise);
      }
    }
    // The sites must be hard enough for a wrong k to show.
    expect(closest).toBeLessThan(objective === 'targets' ? 1.01 : 2);
  });
});

describe('the promise is attained', () => {
  /** k blind agents tie between a common disk and their own. The last sees them, and has only the common one. */
  function trap(k, objective) {
    const places = upTo(k + 1).map((index) => ({ x: 3 * index, y: 0 }));
    const disks = places.map((center) => ({ kind: 'disk', name: 'd', center, radius: 1 }));
    const choices = [...upTo(k).map((agent) => [0, agent + 1]), [0]];
    const field = {
      objective,
      strategies: disks,
      agents: choices.map((strategies, agent) => ({ name: `a${agent}`, strategies })),
      targets: objective === 'targets' ? places.map((position) => ({ name: 't', position, weight: 1 })) : [],
    };
    return {
      field,
      dag: createDag(
        k + 1,
        upTo(k).map((agent) => [agent, k]),
      ),
    };
  }

  test.each(
    [1, 2, 3, 5].flatMap((k) => [
      [k, 'area'],
      [k, 'targets'],
    ]),
  )('for k = %i on %s', async (k, objective) => {
    const { field, dag } = trap(k, objective);
    expect((await searchBlindRivals(field, dag)).blind).toEqual({ lower: k, upper: k });
    expect(worstRatio(field, dag)).toBeCloseTo(1 / (k + 1), 12);
  });
});
