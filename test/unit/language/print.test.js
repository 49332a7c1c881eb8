import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import { formatDocument } from '../../../src/language/print/format.js';
import { RESERVED_WORDS } from '../../../src/model/names.js';
import { nameProblem, normalizeName } from '../../../src/model/names.js';
import { printNetwork } from '../../../src/language/print/network.js';
import { readNetwork } from '../../../src/language/read.js';
import { createLinkGraph } from '../../../src/model/dag.js';
import { linkedFile, tokenSoup } from '../../support/arbitrary-text.js';
import { CASES } from '../../support/cases.js';
import { meaningOf } from '../../support/marked.js';

const meaning = (text) => meaningOf(parseDocument(text));
const format = (text) => formatDocument(parseDocument(text));

test.each(CASES)('printing and formatting keep $name', ({ text }) => {
  expect(meaning(printNetwork(readNetwork(text)))).toEqual(meaning(text));
  expect(meaning(format(text))).toEqual(meaning(text));
});

test('printing keeps any names and numbers', () => {
  const tricky = fc.constantFrom(...RESERVED_WORDS, 'AT', '1e+3', '5.', '-1', 'a−b', 'a->b', '\\', '“', '//');
  const name = fc
    .oneof(fc.string({ unit: 'binary' }), fc.string(), tricky)
    .map(normalizeName)
    .filter((text) => !nameProblem(text));
  const number = fc.double({ min: -1e50, max: 1e50, noNaN: true }).map((value) => value + 0);
  const property = (names, x, y, share) => {
    const field = {
      agents: names.map((text, index) => ({ name: text, position: { x, y }, strategies: [index] })),
      strategies: names.map((text, index) => ({
        kind: 'set',
        name: text,
        shared: index % 2 === 0,
        covers: [index],
      })),
      targets: names.map((text) => ({ name: text, weight: Math.abs(x) })),
      objective: 'targets',
      requiredGuarantee: share,
    };
    const list = names.slice(1).map((_, index) => [index + 1, index]);
    const text = printNetwork(
      { ...field, graph: createLinkGraph(names.length, list) },
      { header: ['two\nlines'] },
    );
    expect(meaning(text)).toEqual(meaningOf({ field, links: { list } }));
  };
  const shares = fc.double({ min: 1e-9, max: 1, noNaN: true });
  fc.assert(fc.property(fc.uniqueArray(name, { minLength: 1 }), number, number, shares, property), {
    seed: 3,
    numRuns: 200,
  });
});

test('formats spaces, indents, spellings and trailing comments', () => {
  const messy =
    '\n\nREGION  Rect(0,0)( 1 ,−1 )#area\nrequire guarantee 1 / 3   // least\n\n\n\nAgent “a b”{\n\t\t# own\ndisk d at(.5,1e0)radius 1;use m,\nn\n   }\n"a b"→c,\nd';
  expect(format(messy)).toBe(
    [
      'region rect (0, 0) (1, -1) #area',
      'require guarantee 1/3      // least',
      '',
      'agent "a b" {',
      '  # own',
      '  disk d at (.5, 1e0) radius 1; use m,',
      '    n',
      '}',
      '"a b" -> c,',
      '  d',
      '',
    ].join('\n'),
  );
});

test('formatting keeps CRLF, and leaves a file with syntax errors alone', () => {
  expect(format('agent  a\r\nagent b')).toBe('agent a\r\nagent b\r\n');
  expect(format('agent a {')).toBeUndefined();
});

test('formatting keeps meaning and comments, and is idempotent', () => {
  const comments = (text) =>
    parseDocument(text).tree.comments.map(({ start, end }) => text.slice(start, end).replace(/\s/g, ''));
  const property = (text) => {
    const formatted = format(text);
    fc.pre(formatted !== undefined);
    expect(meaning(formatted)).toEqual(meaning(text));
    expect(comments(formatted)).toEqual(comments(text));
    expect(format(formatted)).toBe(formatted);
  };
  fc.assert(fc.property(fc.oneof(linkedFile, tokenSoup), property), { seed: 4, numRuns: 400 });
});
