import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { fieldObjectiveOf } from '../../../src/objective/field-objective.js';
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
