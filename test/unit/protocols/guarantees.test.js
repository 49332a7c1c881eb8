import { expect, it } from 'vitest';
import { judgeRequirement } from '../../../src/bounds/requirement.js';
import { headlineOf } from '../../../src/editor/headline.js';
import { guaranteesMarkdown } from '../../../src/editor/hover/bounds.js';
import { readNetwork } from '../../../src/language/read.js';
import { searchGuarantees, searchProtocolGuarantee } from '../../../src/local/analyse.js';
import { judgeLocalRequirement } from '../../../src/local/requirement.js';
import { dagOfNetwork } from '../../../src/model/linked.js';
import { seededRandom } from '../../../src/model/random.js';
import { runProtocol } from '../../../src/solve/protocols/run.js';
import { bruteForceOptimum } from '../objective/reference.js';
import { randomNetworks } from './support.js';

/** Random weights seldom come near a bound, so a hill climb looks for the worst. */
function worstShareOf(network, random) {
  const shareWith = (targets) => {
    const weighted = { ...network, targets };
    const optimum = bruteForceOptimum(weighted);
    return optimum > 0 ? runProtocol(weighted).value / optimum : 1;
  };
  let { targets } = network;
  let worst = shareWith(targets);
  for (let move = 0; move < 25; move++) {
    const next = targets.map((target) =>
      random() < 0.3 ? { ...target, weight: Math.round(4 * random() ** 2) } : target,
    );
    const share = shareWith(next);
    if (share <= worst) [targets, worst] = [next, share];
  }
  return worst;
}

it.each(['auction', 'revise 3'])(
  '%s gets what it is promised, under the worst weights found',
  async (protocol) => {
    const random = seededRandom(protocol);
    const margins = [];
    for (const network of randomNetworks(60, { protocol, most: 4, density: 0.75 })) {
      const { lower, local } = await searchProtocolGuarantee(network, { deadline: 0 });
      const promise = Math.max(lower, local);
      if (promise > 0 && promise < 1) margins.push(worstShareOf(network, random) - promise);
    }
    expect(margins.length).toBeGreaterThan(20);
    // Some case meets its bound, so a promise that was any higher would fail here.
    expect(Math.min(...margins)).toBeCloseTo(0, 12);
  },
);

const TEAM = `target t, u, v
  agent a { set x covers t; set y covers u }; agent b { set x covers t }; agent c { set x covers v }`;

it.each([
  ['protocol revise 1; a -> b', 1 / 3, 1 / 2],
  ['protocol revise 2', null, null],
  ['protocol revise 2; a -> b', null, 1 / 2],
  ['protocol revise 2; clique a, b, c', 1 / 2, 1 / 2],
  ['protocol revise 2; a -> b fails 100%', null, null],
  ['protocol auction; a -> b', 1 / 3, 1 / 2],
  ['clique a, b, c, d; agent d { set x; default x }', null, null],
])('with %s the promises are %s and %s', async (lines, lower, local) => {
  expect(await searchProtocolGuarantee(readNetwork(`${TEAM}\n${lines}`))).toMatchObject({ lower, local });
});

it('does not promise an auction the exact worst case of the links', async () => {
  const text = 'agent a, b, c; a -> b, c';
  const greedy = await searchProtocolGuarantee(readNetwork(text));
  const auction = await searchProtocolGuarantee(readNetwork(`protocol auction; ${text}`));
  expect([greedy.lower, auction.lower]).toEqual([1 / 2, 1 / 3]);
});

it('has cause to promise nothing with defaults', () => {
  // Each leaves the vault to the other's default.
  const network = readNetwork(`target vault weight 100, u, v
    agent a { set x covers vault; set y covers u; default x }
    agent b { set x covers vault; set y covers v; default x }`);
  expect(runProtocol(network).value / bruteForceOptimum(network)).toBe(2 / 101);
});

it.each([
  ['agent d { set x; default x }; clique a, b, c, d', /With defaults nothing is proved/],
  ['protocol revise 2; a -> c', /A revision can lower the value/],
])('with %s no requirement is met and no bound is shown, and each says why', async (lines, why) => {
  const network = readNetwork(`${TEAM}; require guarantee 1/9; require local guarantee 1/9\n${lines}`);
  const dag = dagOfNetwork(network);
  const { bounds, local } = await searchGuarantees(network, dag);
  const message = expect.stringMatching(why);
  expect(judgeRequirement(network, dag, bounds)).toEqual({ outcome: 'not-proved', message });
  expect(judgeLocalRequirement(network, bounds, local)).toEqual({ outcome: 'not-shown', message });
  expect(headlineOf(false, { bounds, local }, network)).toMatch(/: no guarantee$/);
  const markdown = guaranteesMarkdown(network, { bounds, local });
  expect(markdown).toMatch(why);
  expect(markdown).not.toMatch(/\d\/\d/);
});
