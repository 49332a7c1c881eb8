import { expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { packMessage, unpackMessage } from '../../../src/preview/envelope.js';
import { analyseCoverage } from '../../../src/solve/coverage.js';
import { CASES } from '../../support/cases.js';

const IDLE = {
  name: 'an idle agent and a far target',
  text: 'target x, é; agent a { set s covers x }; agent b',
};

test.each([...CASES.filter(({ expected }) => expected.greedy), IDLE])(
  '$name reaches the page unchanged',
  ({ text }) => {
    const message = {
      type: 'snapshot',
      changed: { version: 2, text, coverage: analyseCoverage(readNetwork(text)) },
      cleared: ['layout'],
    };
    expect(unpackMessage(packMessage(message))).toEqual(message);
  },
);

test('an emptied text is a change, and a part that was not sent is none', () => {
  expect(
    unpackMessage(packMessage({ type: 'snapshot', changed: { text: '' }, cleared: [] })).changed,
  ).toStrictEqual({
    text: '',
  });
});
