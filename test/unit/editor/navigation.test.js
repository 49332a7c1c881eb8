import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completionsAt } from '../../../src/editor/completion.js';
import { foldsOf } from '../../../src/editor/folding.js';
import { hoverAt, hoveredLink } from '../../../src/editor/hover/hover.js';
import { outlineOf } from '../../../src/editor/outline.js';
import { quickFixesFor } from '../../../src/editor/quick-fixes.js';
import { definitionAt, referencesAt } from '../../../src/editor/references.js';
import { rename } from '../../../src/editor/rename.js';
import { selectionAt, spanOfSelection } from '../../../src/editor/selection.js';
import { parseDocument } from '../../../src/language/document.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { tokenSoup } from '../../support/arbitrary-text.js';
import { atCursor, withSpans } from '../../support/marked.js';

test.each([
  'x -> «b|»; agent x, «b»; target b; clique x, «"b"»',
  'target «x»; set x covers «|x»; agent x { use x }',
  'target x; set «x»; agent a { use «x|» }; agent b { set x covers x }',
  'target t; set x; agent a { use x }; agent b { set «|x» }',
])('references of %s', (marked) => {
  const { document, offset } = atCursor(marked.replace(/[«»]/g, ''));
  const references = referencesAt(document, offset);
  expect(withSpans(document.text, references)).toBe(marked.replace('|', ''));
  expect(references.filter((reference) => reference.isDeclaration)).toMatchObject([
    { start: definitionAt(document, offset).start },
  ]);
});

const renamed = (marked, name) => {
  const { document, offset } = atCursor(marked);
  return applyEdits(document.text, rename(document, offset, name));
};

test.each([
  ['agent a|, b # a\n"a" -> b', 'north', 'agent north, b # a\nnorth -> b'],
  ['agent a|, b; a->b', 'north gate', 'agent "north gate", b; "north gate"->b'],
  ['agent a|', '"north gate"', 'agent "north gate"'],
  ['agent a|', 'Area', 'agent "Area"'],
  ['agent a|', 'say "hi"', 'agent "say \\"hi\\""'],
])('renames in %j to %s', (marked, name, result) => {
  expect(renamed(marked, name)).toBe(result);
});

test.each([
  ['agent a|, b', 'b', /already/],
  ['target t; set s|; agent a { set own; use s }', 'own', /already/],
  ['agent a|', ' ', /empty/],
  ['agent a|; a ->', 'b', /syntax/],
  ['age|nt a', 'b', /Only a declared/],
])('refuses to rename in %j to %j', (marked, name, reason) => {
  expect(() => renamed(marked, name)).toThrow(reason);
});

test.each([
  ['agent a, b, "c d"\na -> |', 'b "c d"'],
  ['agent a, b, c\nclique a,\n  b, |', 'c'],
  ['agent a { |', 'disk sector set use default'],
  ['agent a {\n  di|\n}', 'disk sector set use default'],
  [
    'agent a { }\n|',
    'agent disk sector set target clique region require objective origin unit wall obstacle zone image overlap fixed vary fail radio protocol a',
  ],
  ['disk m at (0, 0) radius 1; agent a { use |', 'm'],
  ['target x, y; set x covers y, |', 'x'],
  ['disk d |', 'at radius'],
  ['disk d at (0, 0) ra|', 'radius facing'],
  ['region |', 'rect polygon'],
  ['agent |', ''],
  ['agent a; a -> # |', ''],
])('completes %j', (marked, expected) => {
  const { document, offset } = atCursor(marked);
  expect(
    completionsAt(document, offset)
      .items.map((item) => item.insert)
      .join(' '),
  ).toBe(expected);
});

test('a completion replaces the quotes that the editor closed', () => {
  const { document, offset } = atCursor('agent a, "c d"; a -> "c|"');
  expect(withSpans(document.text, [completionsAt(document, offset).span])).toBe('agent a, "c d"; a -> «"c"»');
});

test('outlines declarations, and folds bodies, comments and runs', () => {
  const document = parseDocument(
    '# one\n# two\ntarget t\ntarget u\nagent a {\n  set s\n}\nagent b\na -> b\nb ->a',
  );
  const outline = outlineOf(document).map(({ name, children }) =>
    [name, ...children.map((child) => child.name)].join('/'),
  );
  expect(outline).toEqual(['t', 'u', 'a/s', 'b']);
  expect(foldsOf(document).map(({ firstLine, lastLine }) => [firstLine, lastLine])).toEqual([
    [1, 2],
    [3, 4],
    [5, 6],
    [9, 10],
  ]);
});

test.each([
  ['agent a, b; a -|> b', { kind: 'link', from: 0, to: 1 }, 'a -> b'],
  ['agent a, b; a -> b|', { kind: 'agent', agent: 1 }, 'b'],
  ['agent a; agent b { disk d at (0|, 0) radius 1 }', { kind: 'strategy', strategy: 0, agent: 1 }, 'd'],
  ['agent a at (1|, 2)', { kind: 'agent', agent: 0 }, 'a'],
  ['target t wei|ght 2', { kind: 'target', target: 0 }, 't'],
])('selects in %j', (marked, selection, revealed) => {
  const { document, offset } = atCursor(marked);
  expect(selectionAt(document, offset)).toEqual(selection);
  const { start, end } = spanOfSelection(document, selection);
  expect(document.text.slice(start, end)).toBe(revealed);
});

test('every feature answers on any text, with spans inside it', () => {
  const property = (text, position) => {
    const document = parseDocument(text);
    const offset = position % (text.length + 1);
    hoveredLink(document, offset);
    foldsOf(document);
    const spans = [
      completionsAt(document, offset).span,
      hoverAt(document, offset, {})?.span ?? [],
      referencesAt(document, offset),
      outlineOf(document),
      document.diagnostics.flatMap((diagnostic) =>
        quickFixesFor(document, diagnostic).flatMap((fix) => fix.edits),
      ),
    ];
    expect(spans.flat().every(({ start, end }) => 0 <= start && start <= end && end <= text.length)).toBe(
      true,
    );
  };
  fc.assert(fc.property(tokenSoup, fc.nat(), property), { seed: 8, numRuns: 1000 });
});
