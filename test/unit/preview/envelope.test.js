import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import { readNetwork } from '../../../src/language/read.js';
import { differenceOf, withDifference } from '../../../src/preview/difference.js';
import { packMessage, unpackMessage } from '../../../src/preview/envelope.js';
import { packNetwork } from '../../../src/preview/packed-network.js';
import { analyseRuns } from '../../../src/solve/run-analysis.js';
import { CASES } from '../../support/cases.js';

const IDLE = {
  name: 'an idle agent and a far target',
  text: 'target x, é; agent a { set s covers x }; agent b',
};

test.each([...CASES.filter(({ expected }) => expected.greedy), IDLE])(
  '$name reaches the page unchanged',
  ({ text }) => {
    const { field, links } = parseDocument(text);
    const message = {
      type: 'snapshot',
      changed: {
        version: 2,
        ...packNetwork(field, links.list),
        image: 'data:é',
        coverage: analyseRuns(readNetwork(text)),
      },
      cleared: ['layout'],
    };
    expect(unpackMessage(packMessage(message))).toEqual(message);
  },
);

test('an emptied part is a change, and a part that was not sent is none', () => {
  expect(
    unpackMessage(packMessage({ type: 'snapshot', changed: { terms: '' }, cleared: [] })).changed,
  ).toStrictEqual({
    terms: '',
  });
});

test('a contents arrives whole through its differences, also where they split a character', () => {
  const contents = fc.string({ unit: fc.constantFrom('a', '"', '😀', '😁', '\n'), maxLength: 6 });
  const property = fc.property(fc.array(contents, { minLength: 2 }), (sites) => {
    let [sent, received] = [];
    for (const [version, text] of sites.entries()) {
      const snapshot = { contents: text, version };
      received = withDifference(received, unpackMessage(packMessage(differenceOf(sent, snapshot))));
      expect(received).toEqual(snapshot);
      sent = snapshot;
    }
  });
  fc.assert(property, { seed: 1 });
  expect(withDifference(undefined, differenceOf({ contents: 'a' }, { contents: 'b' }))).toBeUndefined();
});
