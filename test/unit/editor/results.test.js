import { expect, test } from 'vitest';
import { hoverAt, hoveredLink } from '../../../src/editor/hover/hover.js';
import { inlayHintsIn } from '../../../src/editor/inlay-hints.js';
import { problemsOf } from '../../../src/editor/problems.js';
import { quickFixesFor } from '../../../src/editor/quick-fixes.js';
import { parseDocument } from '../../../src/language/document.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { findingsOf } from '../../support/findings.js';
import { atCursor, withSpans } from '../../support/marked.js';

const ALL_HINTS = { outsideRegion: true, unreachableTarget: true, blindOverlap: true };

// c does not see a, so it takes x again.
const TEXT = `target x weight 5; target y weight 3; target z weight 3; target far
agent a { set big covers x }
agent b { set one covers y; set two covers z }
agent c { set again covers x; set spare covers z }
b -> c`;

function hoverOn(before, text = TEXT) {
  const { document, offset } = atCursor(text.replace(before, `${before}|`));
  return hoverAt(document, offset, findingsOf(document)).markdown;
}

test.each([
  [
    'agent c',
    /Hears b\. Heard by nobody.*Picks \*\*again\*\*: it counted on a gain of 5 and truly adds 0.*without hearing them: \*\*a\*\* by 5/s,
  ],
  ['set spare', /counted on a gain of 3\. It loses to \*\*again\*\*, which gains 5/],
  ['set two', /ties with \*\*one\*\*, which wins for being declared first/],
  ['set again', /picks it: no other strategy gains as much/],
  ['target z', /picks miss it/],
  ['target far', /No strategy of any agent covers it/],
  [
    'b -',
    /\*\*c\*\* hears the pick of \*\*b\*\*.*Promised for every objective:\n\n- \*\*1\/3\*\*.*Some objective does this badly/s,
  ],
])('the hover after "%s"', (before, says) => {
  expect(hoverOn(before)).toMatch(says);
});

test('a name in a hover is text, not Markdown', () => {
  const markdown = hoverOn('agent "', 'agent "<b>[x](command:y)*$(z)"');
  expect(markdown).toContain(String.raw`\<b\>\[x\]\(command\:y\)\*\$\(z\)`);
});

test('a name after an arrow stands for its link', () => {
  const { document, offset } = atCursor('agent a, b, c; a -> b, |c');
  expect(hoveredLink(document, offset)).toEqual([0, 2]);
});

test('inlay hints give the pick and each gain, in the visible part', () => {
  const document = parseDocument(TEXT);
  const start = TEXT.indexOf('agent c');
  const hints = inlayHintsIn(document, findingsOf(document).coverage, { start, end: TEXT.length });
  const hinted = applyEdits(
    TEXT,
    hints.map(({ offset, label }) => ({ start: offset, end: offset, text: `[${label}]` })),
  );
  expect(hinted.slice(start)).toBe(
    'agent c {[picks again, adds 0] set again covers x[✓ gain 5]; set spare covers z[gain 3] }\nb -> c',
  );
});

const problems = (text, hints) => problemsIn(parseDocument(text), hints);

function problemsIn(document, hints = ALL_HINTS) {
  return problemsOf(document, document.hasErrors ? {} : findingsOf(document), hints);
}

test('hints are found once for a text, and again when its coverage or the settings change', () => {
  const document = parseDocument('target x; target y; agent a { set s covers x }');
  const findings = findingsOf(document);
  expect(problemsOf(document, {}, ALL_HINTS)).toEqual([]);
  const [hint] = problemsOf(document, findings, ALL_HINTS);
  expect(hint.code).toBe('unreachable-target');
  expect(problemsOf(document, { ...findings, searching: true }, ALL_HINTS)[0]).toBe(hint);
  expect(problemsOf(document, findings, {})).toEqual([]);
});

test('hints mark what they teach, and can be turned off', () => {
  expect(withSpans(TEXT, problems(TEXT))).toBe(TEXT.replace('far', '«far»').replace('agent c', 'agent «c»'));
  expect(problems(TEXT, {})).toEqual([]);
  const outside =
    'region rect (0, 0) (1, 1); agent a { disk d at (2, 2) radius 1.4; disk e at (2, 2) radius 1.5 }';
  expect(withSpans(outside, problems(outside))).toBe(outside.replace('disk d', 'disk «d»'));
});

test('a requirement that the links cannot meet is an error', () => {
  expect(problems('agent a, b, c; require guarantee 1/3')).toEqual([]);
  expect(problems('agent a, b, c; require guarantee 1/2')).toMatchObject([
    { severity: 'error', code: 'requirement-impossible', start: 15 },
  ]);
});

test.each([
  ['agent north, south\nnorth -> soutth', 'Change to south', 'agent north, south\nnorth -> south'],
  ['agent a # first\na -> "b c"', 'Declare agent "b c"', 'agent a # first\nagent "b c"\na -> "b c"'],
  ['agent a { use m }', 'Declare disk m', 'agent a { use m }\n\ndisk m at (0, 0) radius 1\n'],
  ['agent a, b, c\na -> b -> c\nc -> a\n', 'Remove the link c -> a', 'agent a, b, c\na -> b -> c\n'],
  ['agent a, b, c\na -> b -> c\nc -> a\n', 'Reverse the link c -> a', 'agent a, b, c\na -> b -> c\na -> c\n'],
  ['agent a, b, c\na -> b\na -> c, b', 'Drop the repeated link', 'agent a, b, c\na -> b\na -> c'],
  ['agent area', 'Change to "area"', 'agent "area"'],
  [TEXT, 'Add the link a -> c', `${TEXT}\na -> c`],
])('fixes %j by "%s"', (text, title, result) => {
  const document = parseDocument(text);
  const fixes = problemsIn(document).flatMap((problem) => quickFixesFor(document, problem));
  expect(applyEdits(text, fixes.find((fix) => fix.title === title).edits)).toBe(result);
});
