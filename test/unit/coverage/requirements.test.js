import { expect, test } from 'vitest';
import { liveCoverageOf, runPicksOf } from '../../../src/coverage/report.js';
import { hoverAt } from '../../../src/editor/hover/hover.js';
import { problemsOf } from '../../../src/editor/problems.js';
import { rename } from '../../../src/editor/rename.js';
import { parseDocument } from '../../../src/language/document.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { printNetwork } from '../../../src/language/print/network.js';
import { readNetwork } from '../../../src/language/read.js';
import { analyseRuns } from '../../../src/solve/run-analysis.js';

const ROOMS = `region rect (0, 0) (20, 10) walled
wall (12, 0) (12, 10)
zone hall rect (6, 0) (18, 10)
zone office rect (12, 0) (20, 10)
agent a at (1, 5) { disk d radius 30 }
`;
const TARGETS = `target t at (1, 1) weight 3, door at (2, 1), far at (9, 9) weight 4
zone room rect (0, 0) (2, 2)
zone empty rect (4, 4) (5, 5)
agent a { set s covers t (0.5), far }
`;

function findingsFor(text) {
  const network = readNetwork(text);
  return { seen: liveCoverageOf(network, runPicksOf(analyseRuns(network))) };
}

function problemsIn(text) {
  const document = parseDocument(text);
  const problems = problemsOf(document, document.hasErrors ? {} : findingsFor(text), {});
  return problems.map(({ code, message }) => `${code}: ${message}`);
}

test.each([
  `${ROOMS}require coverage 60%; require coverage 1/2 in hall; require unseen office`,
  `${TARGETS}require coverage 37.5% in room; require coverage 68%; require unseen empty`,
  'zone z rect (0, 0) (1, 1); fixed disk d at (0, 0) radius 2; require coverage 100% in z',
  'agent coverage, unseen, in, zone; zone in rect (0, 0) (1, 1); require unseen in; zone -> in',
])('these requirements are met: %s', (text) => {
  expect(problemsIn(text)).toEqual([]);
  const { zones, coverageRequirements } = readNetwork(text);
  expect(readNetwork(printNetwork(readNetwork(text)))).toMatchObject({ zones, coverageRequirements });
});

test.each([
  [`${ROOMS}require coverage 61%`, /^coverage-not-met: .*60% of the region.*piece is 80, at \(1[3-9], 5\)/],
  [`${ROOMS}require coverage 50.01% in hall`, /^coverage-not-met: .*50% of hall, but 50.01%/],
  [`${ROOMS}require unseen hall`, /^zone-in-view: .*a \(d\) sees an area of 60 around \(9, 5\)/],
  [`${TARGETS}require coverage 38% in room`, /^coverage-not-met: .*37.5% of room/],
  [`${TARGETS}require coverage 1% in empty`, /^coverage-not-met: There is no target/],
  [`${TARGETS}require unseen room`, /^zone-in-view: .*covers t\./],
  [`${TARGETS}fixed disk f at (4, 4) radius 1 strength 1 to 0; require unseen empty`, /the fixed f sees/],
  [
    'region rect (0, 0) (4, 4); zone garden rect (4, 0) (9, 4); fixed disk f at (3, 2) radius 2; require unseen garden',
    /^zone-in-view/,
  ],
  [`${ROOMS}require unseen offise`, /^unknown-name: .*nearest name is office/],
  [`${ROOMS}zone hall rect (0, 0) (1, 1)`, /^duplicate: .*line 3/],
  [`${ROOMS}require coverage 90`, /^bad-requirement: .*such as 90%/],
  ['require coverage 90%', /^bad-requirement: Without a region/],
])('%s', (text, problem) => {
  expect(problemsIn(text)).toEqual([expect.stringMatching(problem)]);
});

test("a zone's hover gives its share", () => {
  const { markdown } = hoverAt(parseDocument(ROOMS), ROOMS.indexOf('hall'), findingsFor(ROOMS));
  expect(markdown).toContain('**50%** of hall');
});

test('renaming a zone renames it in the requirements', () => {
  const text = `${ROOMS}require unseen office`;
  const renamed = applyEdits(text, rename(parseDocument(text), text.length, 'back room'));
  expect(renamed).toBe(text.replaceAll('office', '"back room"'));
});
