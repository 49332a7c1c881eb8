import { describe, it } from 'vitest';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { searchLocally } from '../../../src/solve/optimum/heuristics/methods.js';
import { Neighborhood } from '../../../src/solve/optimum/heuristics/neighborhood.js';
import { SwapGains } from '../../../src/solve/optimum/heuristics/swap-gains.js';
import { valueOf } from '../../../src/solve/optimum/model/cell-model.js';
import { finish } from '../../../src/work/steps.js';
import { expectClose } from '../objective/reference.js';
import { cityModel, knottedModel, poorStart } from './models.js';

const MODELS = {
  knot: knottedModel(seededRandom(1), (random) => random()),
  city: cityModel(seededRandom(1)),
  best: knottedModel(seededRandom(2), (random) => random(), 'best'),
  independent: knottedModel(seededRandom(3), (random) => random(), 'independent'),
};

describe('from a poor start', () => {
  it.each([
    ...['knot', 'city'].flatMap((kind) => ['tabu', 'weighting'].map((name) => [name, kind])),
    ...Object.keys(MODELS).flatMap((kind) =>
      ['annealing', 'districts', 'patches'].map((name) => [name, kind]),
    ),
  ])('%s reaches the optimum of the %s model', (name, kind) => {
    const { model, optimum } = MODELS[kind];
    const best = poorStart(model);
    const method = { name, seed: 1, start: best.isTaken, heat: 0.3 };
    const found = finish(searchLocally(method, new Neighborhood(model), best, 2e6));
    expectClose(valueOf(model, found), optimum);
    expectClose(best.value, optimum);
  });
});

it('keeps the gain of every swap equal to the change in value', () => {
  const { model } = MODELS.knot;
  const random = seededRandom(1);
  const swaps = new SwapGains(model, new Neighborhood(model).cellsOf, poorStart(model).isTaken);
  for (let turn = 0; turn < 300; turn++) {
    const slot = randomBelow(random, swaps.taken.length);
    const rivals = model.ids.filter(
      (id) => !swaps.isTaken[id] && model.groupOf[id] === model.groupOf[swaps.taken[slot]],
    );
    const entering = rivals[randomBelow(random, rivals.length)];
    const gain = swaps.gains[entering] - swaps.losses[slot] + swaps.regained[swaps.rowOf[entering] + slot];
    const before = valueOf(model, swaps.isTaken);
    swaps.swap(slot, entering);
    expectClose(before + gain, valueOf(model, swaps.isTaken));
    expectClose(swaps.value, before + gain);
  }
});
