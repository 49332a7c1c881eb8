import fs from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { expect, test } from 'vitest';
import { semanticTokensIn } from '../../../src/editor/semantic-tokens.js';
import { SNIPPETS } from '../../../src/editor/snippets.js';
import { parseDocument } from '../../../src/language/document.js';
import { STATEMENT_WORDS } from '../../../src/language/keywords.js';
import { RESERVED_WORDS } from '../../../src/model/names.js';
import { fileOfContextualNames, SITE } from './site-text.js';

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

test.each(STATEMENT_WORDS)('colours %s at the start of a statement', (word) => {
  expect(coloured(`${word} x`)[0]).toMatch(/^(keyword|storage):/);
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

test('colours every name of a declaration alike', () => {
  expect(coloured('agent a, b at (0, 0), 7').filter((token) => token.startsWith('entity'))).toEqual([
    'entity:a',
    'entity:b',
    'entity:7',
  ]);
});

/** Where the grammar starts a keyword, a number or a name, which go by the first part of their scopes. */
function startsByRole(text) {
  const roles = {
    keyword: 'keyword',
    storage: 'keyword',
    constant: 'number',
    entity: 'name',
    variable: 'name',
  };
  const starts = { keyword: [], number: [], name: [] };
  let [offset, state] = [0, null];
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    for (const { startIndex, scopes } of tokens) {
      starts[roles[scopes.at(-1).split('.')[0]]]?.push(offset + startIndex);
    }
    [offset, state] = [offset + line.length + 1, ruleStack];
  }
  return starts;
}

test('colours a word as a keyword just where the parser reads one', () => {
  const property = (text) => {
    const tokens = semanticTokensIn(parseDocument(text), { start: 0, end: text.length });
    const startsOf = (...kinds) =>
      tokens
        .filter(({ kind, start }) => kinds.includes(kind) && text[start] !== '%')
        .map(({ start }) => start);
    expect(startsByRole(text)).toEqual({
      keyword: startsOf('keyword', 'operator'),
      number: startsOf('number'),
      name: startsOf('agent', 'strategy', 'target'),
    });
  };
  property(SITE);
  fc.assert(
    fc.property(
      fileOfContextualNames.map(({ bare }) => bare),
      property,
    ),
    { seed: 15, numRuns: 200 },
  );
});

test.each(SNIPPETS)('the snippet $title has no syntax error', ({ lines }) => {
  expect(parseDocument(lines.join('\n').replace(/\$\{\d+:([^}]*)\}/g, '$1')).hasSyntaxErrors).toBe(false);
});
