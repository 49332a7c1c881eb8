import fs from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import { RESERVED_WORDS } from '../../../src/model/names.js';

const readJson = (name) => JSON.parse(fs.readFileSync(`syntaxes/${name}`, 'utf8'));

await oniguruma.loadWASM(
  fs.readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
);
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => readJson('subnet.tmLanguage.json'),
});
const grammar = await registry.loadGrammar('source.subnet');

function coloured(line) {
  const tokens = grammar.tokenizeLine(line, null).tokens.filter(({ scopes }) => scopes.length > 1);
  return tokens.map(
    ({ startIndex, endIndex, scopes }) =>
      `${scopes.at(-1).split('.')[0]}:${line.slice(startIndex, endIndex)}`,
  );
}

test.each(RESERVED_WORDS)('colours the keyword %s in any case, but not inside a name', (keyword) => {
  expect(coloured(keyword.toUpperCase())[0]).toMatch(/^(keyword|storage):/);
  expect(coloured(`${keyword}-1 x.${keyword}`)).toEqual([`variable:${keyword}-1`, `variable:x.${keyword}`]);
});

test('tells numbers from names, and comments from quotes', () => {
  expect(coloured('agent 7 at (7, -.5) # c')).toEqual([
    'storage:agent',
    'entity:7',
    'keyword:at',
    'constant:7',
    'constant:-.5',
    'comment:# c',
  ]);
  expect(coloured('cam-1->"#"').join(' ')).toBe('variable:cam-1 keyword:-> string:" string:# string:"');
});

test.each(Object.entries(readJson('snippets.json')))(
  'the snippet "%s" has no syntax error',
  (_, { body }) => {
    expect(parseDocument(body.join('\n').replace(/\$\{\d+:([^}]*)\}/g, '$1')).hasSyntaxErrors).toBe(false);
  },
);
