import { describe, expect, test } from 'vitest';
import { completionsAt } from '../../../src/editor/completion.js';
import { referencesAt } from '../../../src/editor/references.js';
import { parseDocument } from '../../../src/language/document.js';
import { removeAgent } from '../../../src/language/edits/declarations.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { formatDocument } from '../../../src/language/print/format.js';
import { printNetwork } from '../../../src/language/print/network.js';
import { readNetwork } from '../../../src/language/read.js';

const AGENTS = 'agent a at (0, 0)\nagent b at (9, 0)\n';
const FULL = `radio range 30 exponent 3 wall 2 shadowing 0

wall (1, -1) (1, 1) loss 12

obstacle rect (2, -3) (8, 3) loss 0
  hole (4, -1) (5, -1) (5, 1)

${AGENTS}
radio b -> a fails 8%
`;

test('radio lines are read, printed and formatted as they stand, and are no links', () => {
  const network = readNetwork(FULL);
  expect(network.radio).toEqual({ range: 30, exponent: 3, wall: 2, shadowing: 0 });
  expect(network.measuredRates).toEqual([{ from: 1, to: 0, rate: 0.08 }]);
  expect([network.walls[0].loss, network.obstacles[0].loss, network.graph.size]).toEqual([12, 0, 0]);
  expect(printNetwork(network)).toBe(FULL);
  expect(formatDocument(parseDocument(FULL.replaceAll('radio ', 'RADIO  ').replace('loss', 'Loss')))).toBe(
    FULL,
  );
});

test('the new words are still free as names', () => {
  const text = 'agent radio, range, loss, wall\nradio -> range\nradio, loss -> wall\nloss -> range\n';
  const network = readNetwork(`${text}radio range -> radio fails 1%\nradio wall -> loss fails 2%`);
  expect(network.graph.size).toBe(4);
  expect(network.measuredRates.map(({ from, to }) => [from, to])).toEqual([
    [1, 0],
    [3, 2],
  ]);
});

test.each([
  ['radio range 5\nagent «c»', 'no-position'],
  ['wall (0, 1) (1, 1) loss «-3»', 'bad-loss'],
  ['obstacle rect (0, 1) (1, 2) loss «-3»', 'bad-loss'],
  ['radio range 5 wall «-1»', 'bad-loss'],
  ['radio range «0»', 'bad-radio'],
  ['radio range 5 exponent «0»', 'bad-radio'],
  ['radio range 5 shadowing «-1»', 'bad-radio'],
  ['radio range 5 «range» 6', 'duplicate'],
  ['radio range 5\n«radio range 6»', 'duplicate'],
  ['radio a -> «c» fails 1%', 'unknown-name'],
  ['radio a -> b fails «101%»', 'bad-rate'],
  ['«radio a -> a fails 1%»', 'self-link'],
  ['radio a -> b fails 1%\n«radio a -> b fails 2%»', 'duplicate'],
])('%j gets %s at its place', (marked, code) => {
  const whole = AGENTS + marked;
  const { diagnostics } = parseDocument(whole.replace(/[«»]/g, ''));
  expect(diagnostics).toMatchObject([{ code, start: whole.indexOf('«'), end: whole.indexOf('»') - 1 }]);
});

describe('in the editor', () => {
  test.each([
    ['radio ', ['range', 'a', 'b']],
    ['radio range 5 wall 2 ', ['exponent', 'shadowing']],
    ['radio a -> ', ['b']],
    ['radio a -> b ', ['fails']],
    ['wall (0, 0) (1, 1) ', ['loss']],
  ])('after %j it offers %j', (typed, labels) => {
    const text = AGENTS + typed;
    expect(completionsAt(parseDocument(text), text.length).items.map(({ label }) => label)).toEqual(labels);
  });

  test('a measured rate names its agents, and goes with either', () => {
    const document = parseDocument(`${AGENTS}radio a -> b fails 8%\n`);
    expect(referencesAt(document, 6)).toHaveLength(2);
    expect(applyEdits(document.text, removeAgent(document, 1))).toBe('agent a at (0, 0)\n');
  });
});
