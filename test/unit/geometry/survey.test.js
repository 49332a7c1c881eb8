import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import { readNetwork } from '../../../src/language/read.js';
import { searchLocalGuarantee } from '../../../src/local/analyse.js';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { fieldObjectiveOf } from '../../../src/objective/field-objective.js';
import { runFullInformation } from '../../../src/solve/greedy.js';
import { problemOf } from '../../../src/solve/problem.js';
import { Draws } from '../../../src/trials/draws.js';
import { Variation } from '../../../src/trials/vary.js';

const SURVEY_ORIGINS = [
  [25_496_004.8, 6_672_001.6],
  [-551_000.07, 9_182_000.31],
];
/** Doubles are 4e-9 apart there, and a view is a few metres across. */
const ROUNDING = 1e-5;

/** All lies on a slanted lattice, in decimals, so that things touch as written but not as doubles. */
function planAround([east, north], seed, objective) {
  const random = seededRandom(seed);
  const below = (count) => randomBelow(random, count);
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index));
  const at = (u, v) =>
    `(${(east + 0.4 * u - 0.3 * v).toFixed(2)}, ${(north + 0.3 * u + 0.4 * v).toFixed(2)})`;
  const anywhere = () => at(below(9), below(9));
  const [u, v] = [below(4), below(4)];
  const sensor = (index) =>
    `${below(2) ? `disk s${index}` : `sector s${index} bearing ${45 * below(8)} angle ${90 * (1 + below(3))}`} radius ${(1 + below(8)) / 2}`;
  return [
    `region polygon ${at(0, 0)} ${at(8, 0)} ${at(8, 5)} ${at(5, 8)} ${at(0, 8)}${below(2) ? ' walled' : ''}`,
    `obstacle polygon ${at(u, v)} ${at(u + 4, v)} ${at(u + 4, v + 3)} ${at(u, v + 3)}`,
    `  hole ${at(u + 1, v)} ${at(u + 3, v + below(2))} ${at(u + 2, v + 2 + below(2))}`,
    ...lines(3, () => `wall ${anywhere()} ${at(below(9), 9)} ${anywhere()}`),
    ...lines(
      8,
      (index) =>
        `agent a${index} at ${anywhere()}${below(2) ? '' : ` facing ${45 * below(8)}`} { ${sensor(index)} }`,
    ),
    ...(objective === 'targets'
      ? lines(81, (index) => `target t${index} at ${at(index % 9, Math.floor(index / 9))}`)
      : []),
    'vary position 0.2; vary bearing 10',
  ].join('\n');
}

function resultsOf(text, seed) {
  const { field, diagnostics, hasErrors } = parseDocument(text);
  expect(hasErrors, text).toBe(false);
  const values = [field, new Variation(field).draw(new Draws(seed, 0))].flatMap((world) => {
    const objective = fieldObjectiveOf(world);
    const all = [...world.strategies.keys()];
    return [objective.total, objective.value(all), ...all.map((strategy) => objective.value([strategy]))];
  });
  return { warnings: diagnostics.map(({ message }) => message), values };
}

test.each(['area', 'targets'])(
  'moving a whole file changes no warning, %s or trial beyond rounding',
  (objective) => {
    for (let seed = 0; seed < 60; seed++) {
      const { warnings, values } = resultsOf(planAround([0, 0], seed, objective), seed);
      const moved = resultsOf(planAround(SURVEY_ORIGINS[seed % 2], seed, objective), seed);
      expect(moved.warnings, `seed ${seed}`).toEqual(warnings);
      const errors = moved.values.map((value, index) => Math.abs(value - values[index]));
      expect(Math.max(...errors), `seed ${seed}: ${errors}`).toBeLessThan(ROUNDING);
    }
  },
);

test('views that are equal as written still tie, and cameras back to back are no rivals', async () => {
  const at = (x, y) => `(${(25_496_004.8 + x).toFixed(2)}, ${(6_672_001.6 + y).toFixed(2)})`;
  for (let step = 1; step < 10; step++) {
    const [onWall, furtherOn] = [step, step + 0.7].map((along) => at(0.3 * along, 0.1 * along));
    const views = [0, 180].map((bearing) => `sector b${bearing} radius 0.5 bearing ${bearing} angle 170`);
    const network = readNetwork(`wall ${at(-0.3, -0.1)} ${at(3.6, 1.2)}
      agent a at ${onWall} { ${views.join('; ')} }
      agent b { disk d at ${at(9.3, 0.1 * step)} radius 0.3 }
      agent c { disk east at ${at(9.7, 0.1 * step)} radius 0.3; disk north at ${at(9.3, 0.1 * step + 0.4)} radius 0.3 }
      b -> c`);
    const { choices } = runFullInformation(problemOf(network));
    expect(choices.map(({ ties }) => ties.length)).toEqual([1, 0, 1]);

    const backToBack = readNetwork(`wall ${at(-0.3, -0.1)} ${at(3.6, 1.2)}
      agent a at ${onWall} facing 0 { disk d radius 0.5 }
      agent b at ${furtherOn} facing 180 { disk d radius 0.5 }`);
    expect((await searchLocalGuarantee(backToBack)).blind.upper).toBe(1);
  }
});
