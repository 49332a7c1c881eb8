import { expect, test } from 'vitest';
import { quickBounds, searchBounds } from '../../../src/bounds/analyse.js';
import { judgeRequirement } from '../../../src/bounds/requirement.js';
import { describeGuarantee } from '../../../src/bounds/wording.js';
import { readNetwork } from '../../../src/language/read.js';
import { dagOf } from '../../../src/model/dag.js';

const PAIRS = 'agent a, b, c, d\na -> b\nc -> d';
const RING = 'agent a, b, c, d, e, f, g\na -> b -> c -> d -> e -> f -> g\na -> g';
const EVEN_RING_OF_FIVE = 'agent a, b, c, d, e\na -> b, e\nb -> d\nc -> d, e';

async function judge(text, analyse = searchBounds) {
  const network = readNetwork(text);
  const dag = dagOf(network.graph);
  return judgeRequirement(network, dag, await analyse(dag));
}

test('there is no verdict without a requirement', async () => {
  expect(await judge(PAIRS)).toBeUndefined();
});

test.each([
  [PAIRS, '1/3', 'met', /"fractional clique cover" promises 1\/3/],
  [PAIRS, '33.3%', 'met', /promises 1\/3/],
  [PAIRS, '0.3333333334', 'impossible', /of 0\.3333333334 is impossible.*no more than 1\/3/],
  [
    PAIRS,
    '1/2',
    'impossible',
    /Agents a and c decide without hearing each other, and b hears one of them\.$/,
  ],
  [PAIRS, '60%', 'impossible', /No links can promise more than 1\/2/],
  [RING, '2/9', 'met', /promises 2\/9/],
  [RING, '1/4', 'undecided', /between 2\/9 and 1\/4\. Our bounds cannot tell/],
  [
    RING,
    '1/2',
    'impossible',
    /Proposition V\.2 it takes at least 1 agent that hears at least 3 others \(it has none\)/,
  ],
  ['agent a, b, c, d, e, f', '1/2', 'impossible', /at least 3 links \(the network has 0\)/],
  [EVEN_RING_OF_FIVE, '1/3', 'met', /"exact worst case" promises 1\/3/],
  ['agent a', '1', 'met', /promises 1\./],
])('%j with require guarantee %s is %s', async (text, required, outcome, message) => {
  expect(await judge(`${text}\nrequire guarantee ${required}`)).toEqual({
    outcome,
    message: expect.stringMatching(message),
  });
});

test('before the search, what is open stays open', async () => {
  const verdict = await judge(`${RING}\nrequire guarantee 2/9`, quickBounds);
  expect(verdict).toEqual({ outcome: 'undecided', message: expect.stringMatching(/longer search/) });
});

test('the wording keeps the promise and the worst case apart, and rounds each to its safe side', () => {
  expect(describeGuarantee({ lower: 0.1234567, upper: 0.2345123, exact: false })).toMatch(
    /at least 0\.1234 of the optimum for every objective; some objective gets no more than 0\.2346\./,
  );
  expect(describeGuarantee({ lower: 1 / 3, upper: 1 / 3, exact: true })).toMatch(/1\/3 .* exact worst case/);
});
