import { expect, test } from 'vitest';
import { completionsAt } from '../../../src/editor/completion.js';
import { quickFixesFor } from '../../../src/editor/quick-fixes.js';
import { rename } from '../../../src/editor/rename.js';
import { semanticTokensIn } from '../../../src/editor/semantic-tokens.js';
import { parseDocument } from '../../../src/language/document.js';
import { removeStrategy } from '../../../src/language/edits/declarations.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { formatDocument } from '../../../src/language/print/format.js';
import { printNetwork } from '../../../src/language/print/network.js';
import { readNetwork } from '../../../src/language/read.js';
import { atCursor, withSpans } from '../../support/marked.js';

test.each([
  ['', undefined],
  ['protocol greedy', { kind: 'greedy' }],
  ['PROTOCOL Revise 3', { kind: 'revise', sweeps: 3 }],
  ['protocol auction', { kind: 'auction' }],
])('reads and prints %j, and defaults before or after their strategies', (line, protocol) => {
  const text = `${line}\ntarget t; set s; agent a { default "y z"; set x; set "y z" }; agent b { use s; default s }; agent c`;
  for (const network of [readNetwork(text), readNetwork(printNetwork(readNetwork(text)))]) {
    expect(network.protocol).toEqual(protocol);
    const defaults = network.agents.map((agent) => network.strategies[agent.default]?.name);
    expect(defaults).toEqual(['y z', 's', undefined]);
  }
});

test.each([
  ['target t; agent a { set x; default «y» }; agent b { set y }', 'bad-default'],
  ['target t; set s; agent a { set x; default «s» }', 'bad-default'],
  ['agent a { default «x» }', 'bad-default'],
  ['target t; agent a { set x; default x; «default x» }', 'duplicate'],
  ['«default» x', 'syntax'],
  ['protocol «gossip»', 'syntax'],
  ['protocol revis«e»', 'syntax'],
  ['protocol revise «0»', 'bad-sweeps'],
  ['protocol revise «2.5»', 'bad-sweeps'],
  ['protocol revise «101»', 'bad-sweeps'],
  ['protocol auction «2»', 'syntax'],
  ['protocol auction; «protocol greedy»', 'duplicate'],
])('%s is refused', (marked, code) => {
  const { text, diagnostics } = parseDocument(marked.replace(/[«»]/g, ''));
  expect([withSpans(text, diagnostics), diagnostics[0].code]).toEqual([marked, code]);
});

test('the new words are still names', () => {
  const network =
    readNetwork(`target default, protocol; set auction covers protocol; set default covers default
    agent default { set revise; use auction,
      default
      default default }
    agent protocol, greedy
    default -> protocol; protocol, default -> greedy`);
  expect([network.graph.size, network.agents[0].strategies, network.agents[0].default]).toEqual([
    3,
    [2, 0, 1],
    1,
  ]);
});

test('the library refuses what no file could say', () => {
  const network = readNetwork('target t; set s; agent a { set x }');
  expect(() => printNetwork({ ...network, protocol: { kind: 'revise', sweeps: 0 } })).toThrow(/sweeps/);
  expect(() => printNetwork({ ...network, protocol: 'auction' })).toThrow(/kind/);
  expect(() => printNetwork({ ...network, agents: [{ ...network.agents[0], default: 0 }] })).toThrow(
    /default/,
  );
});

test('formats and colours a default that is named default', () => {
  const document = parseDocument('Protocol  REVISE 2\ntarget t\nagent a {\nDefault   Default\nset Default }');
  expect(formatDocument(document)).toBe(
    'protocol revise 2\ntarget t\nagent a {\n  default Default\n  set Default }\n',
  );
  const start = document.text.indexOf('Default');
  const tokens = semanticTokensIn(document, { start, end: start + 17 });
  expect(tokens.map(({ kind }) => kind)).toEqual(['keyword', 'strategy']);
});

test.each([
  [
    'agent a { default x|; set x }; agent b { set x; default x }',
    'agent a { default z; set z }; agent b { set x; default x }',
  ],
  [
    'set x|; agent a { use x; default x }; agent b { set x; default x }',
    'set z; agent a { use z; default z }; agent b { set x; default x }',
  ],
])('renames in %s', (marked, renamed) => {
  const { document, offset } = atCursor(`target t; ${marked}`);
  expect(applyEdits(document.text, rename(document, offset, 'z'))).toBe(`target t; ${renamed}`);
});

test.each([
  ['target t; set s; set other; agent a { set x; default |\nuse s }', ['x', 's']],
  ['protocol |', ['greedy', 'revise', 'auction']],
])('completes %j', (marked, labels) => {
  const { document, offset } = atCursor(marked);
  expect(completionsAt(document, offset).items.map(({ label }) => label)).toEqual(labels);
});

test('mends a misspelt default, and drops one with its strategy', () => {
  const document = parseDocument('target t\nagent a {\ndefault hal\nset hall\nset door\n}');
  const mended = applyEdits(document.text, quickFixesFor(document, document.diagnostics[0])[0].edits);
  expect(readNetwork(mended).agents[0].default).toBe(0);
  expect(applyEdits(mended, removeStrategy(parseDocument(mended), 0))).toBe(
    'target t\nagent a {\nset door\n}',
  );
});
