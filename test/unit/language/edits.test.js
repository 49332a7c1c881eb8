import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import {
  addLink,
  dropRepeats,
  removeLink,
  replaceLinks,
  reverseLink,
} from '../../../src/language/edits/links.js';
import { applyEdits, editBetween } from '../../../src/language/edits/text-edit.js';
import { isLinkNode } from '../../../src/language/syntax.js';
import { linkedFile } from '../../support/arbitrary-text.js';

const HEAD = 'agent a, b, c, d\n';
const linkOf = (written) => [...written].map((letter) => 'abcd'.indexOf(letter));
const edited = (edit, text, written) =>
  applyEdits(HEAD + text, edit(parseDocument(HEAD + text), linkOf(written))).slice(HEAD.length);

test.each([
  ['a -> b,  c,  d # keep\n', 'ac', 'a -> b,  d # keep\n'],
  ['a, b -> c\n', 'bc', 'a -> c\n'],
  ['a -> b\nb -> c\n', 'ab', 'b -> c\n'],
  ['a -> b # why\n', 'ab', '# why\n'],
  ['a -> b; b -> c\n', 'ab', 'b -> c\n'],
  ['a -> b -> c -> d\n', 'bc', 'a -> b\nc -> d\n'],
  ['a, b -> c, d\n', 'ad', 'a -> c\nb -> c, d\n'],
  ['clique a, b, c, d\n', 'ac', 'clique a, b, d\nb -> c\nc -> d\n'],
  ['a -> b, c fails 5%\n', 'ac', 'a -> b fails 5%\n'],
  ['a -> b -> c -> d fails 1/3\n', 'bc', 'a -> b fails 1/3\nc -> d fails 1/3\n'],
  ['a -> b, # near\n  c\n', 'ab', '# near\na -> c\n'],
])('removes from %j the link %s', (text, link, result) => {
  expect(edited(removeLink, text, link)).toBe(result);
});

test.each([
  ['', 'ab', '\na -> b\n'],
  ['a -> b fails 5%\n', 'ac', 'a -> b fails 5%\na -> c\n'],
  ['a -> b # keep\n', 'ac', 'a -> b, c # keep\n'],
  ['a -> b # keep\n# end\n', 'cd', 'a -> b # keep\nc -> d\n# end\n'],
])('adds to %j the link %s', (text, link, result) => {
  expect(edited(addLink, text, link)).toBe(result);
});

test.each([
  ['ca', /c -> a would make a cycle: a -> b -> c -> a/],
  ['ab', /already/],
  ['aa', /itself/],
])('refuses the link %s', (link, reason) => {
  expect(() => edited(addLink, 'a -> b -> c', link)).toThrow(reason);
});

test.each([
  ['a -> b # cable\nb -> c\n', 'ab cd', 'a -> b # cable\nc -> d\n'],
  ['a -> b # cable\nb -> c\n', 'bc cd', '# cable\nb -> c\nc -> d\n'],
  ['a -> b\nb -> c, d # radio\n', 'ac bd', 'a -> c\nb -> d # radio\n'],
  ['a -> b\n# radio\nb -> c\n', 'ad bc', 'a -> d\n# radio\nb -> c\n'],
  ['a -> b # one\nb -> c # two\n', 'bc cd', '# one\nb -> c # two\n\nc -> d\n'],
  ['a -> b; b -> c # radio\n', 'ab', 'a -> b; \n# radio\n'],
])('a design for %j with the links %s gives no comment to another link', (text, links, result) => {
  const edits = replaceLinks(parseDocument(HEAD + text), links.split(' ').map(linkOf));
  expect(applyEdits(HEAD + text, edits)).toBe(HEAD + result);
});

const ALL_LINKS = [0, 1, 2, 3, 4, 5].flatMap((to) => Array.from({ length: to }, (_, from) => [from, to]));
const sorted = (links) => links.map(String).sort();

/** The same file, with a rate on some of its link statements. */
const ratedFile = fc.tuple(linkedFile, fc.nat()).map(([text, choice]) => {
  const statements = parseDocument(text).tree.statements.filter(isLinkNode);
  const rated = statements.filter((_, index) => (choice >> index) & 1);
  return applyEdits(
    text,
    rated.map(({ end }) => ({ start: end, end, text: ' fails 35%' })),
  );
});

const pairOf = (link) => String(link.toSorted());
const ratedPairs = ({ field }) => (field.linkFailures ?? []).map(({ from, to }) => pairOf([from, to])).sort();

function expectLinks(before, edits, links) {
  const after = parseDocument(applyEdits(before.text, edits));
  const inOrder = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  inOrder.slice(1).forEach((edit, index) => expect(edit.start).toBeGreaterThanOrEqual(inOrder[index].end));
  expect(after.hasSyntaxErrors).toBe(false);
  expect(sorted(after.links.list)).toEqual(sorted(links));
  expect({ ...after.field, linkFailures: [] }).toEqual({ ...before.field, linkFailures: [] });
  expect(ratedPairs(after)).toEqual(ratedPairs(before).filter((pair) => links.map(pairOf).includes(pair)));
  expect(after.text.match(/#[^\r\n]*/g)).toEqual(before.text.match(/#[^\r\n]*/g));
  if (before.text.includes('\r')) expect(after.text).not.toMatch(/[^\r]\n/);
  return after;
}

test('each edit of links changes just those links, and keeps the comments and rates', () => {
  const property = (text, link, design) => {
    const document = parseDocument(text);
    const { list } = document.links;
    const others = list.filter((other) => String(other) !== String(link));
    expectLinks(document, replaceLinks(document, design), design);
    expectLinks(document, removeLink(document, link), others);
    if (others.length === list.length) expectLinks(document, addLink(document, link), [...list, link]);
    else expectLinks(document, reverseLink(document, link), [...others, link.toReversed()]);

    const repeats = document.diagnostics.flatMap(({ subject }) => dropRepeats(document, subject.statement));
    expect(expectLinks(document, repeats, list).diagnostics).toEqual([]);
  };
  fc.assert(fc.property(ratedFile, fc.constantFrom(...ALL_LINKS), fc.subarray(ALL_LINKS), property), {
    seed: 5,
    numRuns: 300,
  });
});

test('the edit between two texts turns one into the other, and never splits a line end', () => {
  const text = fc.array(fc.constantFrom('a', 'b', '\r\n'), { maxLength: 8 }).map((parts) => parts.join(''));
  const property = (before, after) => {
    const edit = editBetween(before, after);
    expect(applyEdits(before, [edit])).toBe(after);
    expect([before[edit.start - 1], before[edit.end - 1]]).not.toContain('\r');
  };
  fc.assert(fc.property(text, text, property), { seed: 6, numRuns: 1000 });
});
