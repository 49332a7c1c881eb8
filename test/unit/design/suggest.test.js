import { describe, expect, test } from 'vitest';
import { describeRemoval, suggestLinks } from '../../../src/design/suggest.js';
import { parseDocument } from '../../../src/language/document.js';
import { addLink } from '../../../src/language/edits/links.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { referenceCase } from '../../support/cases.js';
import { completeLinks, FIELD_KINDS, randomNetwork } from '../objective/fields.js';
import { isAcyclic, linksIn, runnerOf } from './networks.js';

const valueOf = (network) => runnerOf(network)(linksIn(network)).value;

/** The gain of every link that can be added, once for each agent and the pick that it is led to. */
function gainsOfAllLinks(network) {
  const size = network.agents.length;
  const run = runnerOf(network);
  const links = linksIn(network);
  const base = run(links).value;
  const gains = new Map();
  for (const [from, to] of completeLinks(size).flatMap((link) => [link, link.toReversed()])) {
    const more = [...links, [from, to]];
    if (network.graph.hasDirectedEdge(from, to) || !isAcyclic(size, more)) continue;
    const { value, picks } = run(more);
    if (value > base * (1 + 1e-12)) gains.set(`${to} ${picks[to]}`, value - base);
  }
  return [...gains.values()].sort((a, b) => b - a);
}

describe('suggestLinks', () => {
  test.each(Object.keys(FIELD_KINDS))('%s: it finds every link that gains, best first', (kind) => {
    const random = seededRandom(kind);
    let found = 0;
    for (let trial = 0; trial < 30; trial++) {
      const network = randomNetwork(random, kind, 7);
      const run = runnerOf(network);
      const base = valueOf(network);
      const gains = gainsOfAllLinks(network);
      const suggestions = suggestLinks(network, Infinity);
      expect(suggestions).toHaveLength(gains.length);
      suggestions.forEach(({ link, gain }, rank) => {
        expect(gain / base).toBeCloseTo(gains[rank] / base, 11);
        expect(run([...linksIn(network), link]).value / base).toBeCloseTo(1 + gain / base, 11);
      });
      found += gains.length;
    }
    expect(found).toBeGreaterThan(0);
  });

  test.each(['field-50-p10', 'field-50-p50', 'targets-20'])(
    '%s: the edit gains what was predicted',
    (name) => {
      const { text } = referenceCase(name);
      const network = readNetwork(text);
      const suggestions = suggestLinks(network, 2);
      expect(suggestions).toHaveLength(2);
      for (const { link, gain } of suggestions) {
        const edited = readNetwork(applyEdits(text, addLink(parseDocument(text), link)));
        expect((valueOf(edited) - valueOf(network)) / gain).toBeCloseTo(1, 9);
      }
    },
  );

  test('a file without strategies has none', () =>
    expect(suggestLinks(readNetwork('agent a, b'), 3)).toEqual([]));
});

describe('describeRemoval', () => {
  const FIELD = `
    target x weight 5; target y weight 3; target z
    agent a { set left covers x }
    agent "b 2" { set left covers x; set right covers y }
    agent c { set right covers y; set far covers z }\n`;

  test.each([
    [
      `${FIELD}a -> "b 2"`,
      'Without this link, "b 2" would pick left instead of right and coverage would stay 8. The guarantee would stay 1/3.',
    ],
    [
      `${FIELD}clique a, "b 2", c`,
      'Without this link, "b 2" would pick left instead of right, 1 other pick would change, and coverage ' +
        'would fall by 1, to 8. The guarantee would fall from 1/2 to 1/3.',
    ],
    [
      `agent d, e, f${FIELD}d -> e -> f`,
      'Without this link, every pick would stay the same. The guarantee would stay 1/6.',
    ],
    [
      'agent a, b, c, d, e, f\nclique a, b, c, d, e, f',
      'Without this link, the guarantee would fall from 1/2 to 1/3.',
    ],
  ])('case %#', async (text, sentence) => {
    expect(await describeRemoval(readNetwork(text), [0, 1])).toBe(sentence);
  });

  test('it admits a search that was cut short', async () => {
    const network = readNetwork(referenceCase('field-50-p50').text);
    expect(await describeRemoval(network, linksIn(network)[0], { deadline: 0 })).toMatch(/cut short/);
  });

  test('a link that is not there is refused', async () => {
    await expect(describeRemoval(readNetwork('agent a, b\na -> b'), [1, 0])).rejects.toThrow(/no such link/);
  });
});
