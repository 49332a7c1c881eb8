import { expect, test } from 'vitest';
import {
  findOptimum,
  problemOf,
  readNetwork,
  runFullInformation,
  runGreedy,
  searchLocalGuarantee,
} from '../../src/index.js';
import { SITE_CASES } from '../support/cases.js';
import { expectClose } from './objective/reference.js';

test.each(SITE_CASES)('the library answers $name', async ({ text, expected }) => {
  const network = readNetwork(text);
  const problem = problemOf(network);
  for (const [run, { value, choices }] of [
    [runGreedy(problem), expected.greedy],
    [runFullInformation(problem), expected.fullInformation],
  ]) {
    const named = run.choices.map(({ agent, strategy }) => [
      network.agents[agent].name,
      network.strategies[strategy].name,
    ]);
    expect(Object.fromEntries(named)).toEqual(choices);
    expectClose(run.value, value);
  }
  const optimum = await findOptimum(network);
  for (const end of [optimum.lower, optimum.upper]) expectClose(end, expected.optimum, 1e-6);
  expect((await searchLocalGuarantee(network)).blind).toEqual({
    lower: expected.blind,
    upper: expected.blind,
  });
});
