import { expect, test } from 'vitest';
import { quickFixesFor } from '../../../src/editor/quick-fixes.js';
import { parseDocument } from '../../../src/language/document.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';

function fixesOf(text) {
  const document = parseDocument(text);
  return quickFixesFor(document, document.diagnostics[0]).map(({ edits }) => applyEdits(text, edits));
}

test.each([
  ['agnet a', 'agent a'],
  ['agent a {\n  dsk d at (0, 0) radius 1\n}', 'agent a {\n  disk d at (0, 0) radius 1\n}'],
  ['disk d at (0, 0) raduis 1', 'disk d at (0, 0) radius 1'],
  ['region rekt (0, 0) (1, 1)', 'region rect (0, 0) (1, 1)'],
  ['region rect (0, 0) (1, 1) waled', 'region rect (0, 0) (1, 1) walled'],
  ['vary positon 1', 'vary position 1'],
  ['agent a, b\na -> b fials 5%', 'agent a, b\na -> b fails 5%'],
  ['agent a\na -> a\n', 'agent a\n'],
  ['agent a, b\na -> a, b # near', 'agent a, b\na -> b # near'],
])('%j has the fix %j', (text, fixed) => {
  expect(fixesOf(text)).toEqual([fixed]);
});

test.each(['banana a', 'disk d at (0, 0) colour 1', 'agent a }'])('%j is no misspelling', (text) => {
  expect(fixesOf(text)).toEqual([]);
});
