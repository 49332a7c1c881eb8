import { describe, expect, test } from 'vitest';
import { describeRemoval, suggestLinks } from '../../../src/design/suggest.js';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom } from '../../../src/model/random.js';
import { referenceCase } from '../../support/cases.js';
import { completeLinks, FIELD_KINDS, inGroupsOf, networkOf } from '../objective/fields.js';
import { exactMean } from '../trials/support.js';
import { isAcyclic, linksIn } from './networks.js';

describe('suggestLinks', () => {
  test.each(Object.keys(FIELD_KINDS))(
    '%s: the gains are those in the mean, and the best is first',
    async (kind) => {
      const own = [[0, 1]];
      const parts = FIELD_KINDS[kind](seededRandom(kind), 15);
      const network = {
        ...networkOf({ ...parts, agents: inGroupsOf(3, 5), links: own }),
        uncertainty: { linkFailure: 0.2 },
      };
      const base = exactMean(network, own);
      const shareOf = (link) => exactMean(network, [...own, link]) / base - 1;
      const possible = completeLinks(5)
        .flatMap((link) => [link, link.toReversed()])
        .filter((link) => isAcyclic(5, [...own, link]));

      const suggestions = await suggestLinks(network, 3);
      for (const { link, gain } of suggestions) {
        expect(Math.abs(gain / base - shareOf(link))).toBeLessThan(0.025);
      }
      const best = suggestions.length > 0 ? shareOf(suggestions[0].link) : 0;
      expect(best).toBeGreaterThan(Math.max(...possible.map(shareOf)) - 0.02);
    },
  );

  test('a file without strategies has none', async () =>
    expect(await suggestLinks(readNetwork('agent a, b'), 3)).toEqual([]));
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
