import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completionsAt } from '../../../src/editor/completion.js';
import { foldsOf } from '../../../src/editor/folding.js';
import { headlineOf } from '../../../src/editor/headline.js';
import { HINT_KINDS } from '../../../src/editor/hints.js';
import { hoverAt } from '../../../src/editor/hover/hover.js';
import { outlineOf } from '../../../src/editor/outline.js';
import { problemsOf } from '../../../src/editor/problems.js';
import { quickFixesFor } from '../../../src/editor/quick-fixes.js';
import { rename } from '../../../src/editor/rename.js';
import { designFixFor } from '../../../src/editor/requirement.js';
import { semanticTokensIn } from '../../../src/editor/semantic-tokens.js';
import { parseDocument } from '../../../src/language/document.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { readNetwork } from '../../../src/language/read.js';
import { searchBlindRivals } from '../../../src/local/analyse.js';
import { localGuaranteeOf } from '../../../src/local/report.js';
import { judgeLocalRequirement } from '../../../src/local/requirement.js';
import { stressTest } from '../../../src/trials/stress.js';
import { findingsOf } from '../../support/findings.js';
import { atCursor, withSpans } from '../../support/marked.js';
import { damagedSite, SITE } from '../language/site-text.js';

const ALL_HINTS = Object.fromEntries(HINT_KINDS.map((kind) => [kind, true]));
const problemsIn = (document) => problemsOf(document, findingsOf(document), ALL_HINTS);
const unescaped = ({ markdown }) => markdown.replaceAll('\\', '');

test.each([
  ['sector ha', /\*\*hall\*\*, a sector.*faces east.*from 45° clockwise to 115°.*strength is 0\.9/s],
  ['disk mi', /from 1 at the centre to 0\.2 at the rim.*adds .* to the fixed/s],
  ['set ro', /differs from target to target/],
  ['disk ol', /^Fixed strategy \*\*old\*\*.*always on/s],
  ['\nwa', /Wall\*\* of length 11 ft, in 2 pieces/],
  ['obsta', /area 30\.5 ft², with 2 holes/],
  ['regi', /area 360/],
  ['overl', /largest strength/],
  ['vary rad', /log-normal.*5%/],
  ['fail ag', /picks nothing with a chance of 2%/],
  ['gate -', /chance of 35%/],
  ['c fai', /each of these links.*35%/],
  ['b -', /chance of 10%/],
])('the hover after %j', (before, says) => {
  const { document, offset } = atCursor(SITE.replace(before, `${before}|`));
  expect(unescaped(hoverAt(document, offset, findingsOf(document)))).toMatch(says);
});

test("a link's hover gives its worth from a stress test", async () => {
  // Unless b sees a, it takes x again and misses y.
  const { document, offset } = atCursor(`target x weight 5, y weight 3
    agent a { set s covers x }; agent b { set s covers x; set t covers y }; a -|> b`);
  const stress = await stressTest(readNetwork(document.text), { trials: 20 });
  expect(unescaped(hoverAt(document, offset, { stress }))).toMatch(/worth 3\b.*20 trials/);
});

async function withLocal(document) {
  const findings = findingsOf(document);
  const { guarantee } = findings.bounds;
  const local = localGuaranteeOf(await searchBlindRivals(document.field, findings.dag), guarantee);
  return { ...findings, local, localVerdict: judgeLocalRequirement(document.field, findings.bounds, local) };
}

// Only a and b can cover one place.
const RIVALS = `require local guarantee 1/2
${[0, 1, 10, 20, 30].map((x, index) => `agent ${'abcde'[index]} { disk d at (${x}, 0) radius 1 }`).join('\n')}
`;

test('the three figures are told apart', async () => {
  const document = parseDocument(RIVALS);
  const findings = await withLocal(document);
  expect(headlineOf(false, findings)).toBe(
    'Guarantee 1/5 for any objective · 1/3 for these strategies · 100% for this file',
  );
  expect(hoverAt(document, 0, findings).markdown).toMatch(
    /Any objective.*1\/5.*\n.*These strategies.*1\/3.*\n.*This file.*100%/,
  );
});

test('a local requirement that is not shown names the rivals, and is offered a design', async () => {
  const document = parseDocument(RIVALS);
  const findings = await withLocal(document);
  const [problem] = problemsOf(document, findings, {});
  expect(problem).toMatchObject({
    severity: 'error',
    start: 0,
    end: 27,
    message: expect.stringContaining('a and b'),
  });
  expect(problemsOf(document, { ...findings, searching: true }, {})).toMatchObject([{ severity: 'warning' }]);

  expect(designFixFor(document, problem).goal).toEqual({ kind: 'reach', guarantee: 1 / 2, local: true });
  const linked = parseDocument(`${RIVALS}a -> b`);
  expect(problemsOf(linked, await withLocal(linked), {})).toEqual([]);
  expect(designFixFor(parseDocument(RIVALS.replace('1/2', '2/3')), problem)).toBeUndefined();
});

test('a camera in an obstacle gets one hint, and one on its side or in its hole none', () => {
  const text = `obstacle rect (0, 0) (10, 10) hole rect (6, 6) (8, 8)
    agent a at (1, 5) { sector n radius 5 bearing 0 angle 90; sector s radius 5 bearing 180 angle 90 }
    agent b { disk side at (0, 1) radius 1; disk court at (7, 7) radius 1 }`;
  const document = parseDocument(text);
  const problems = problemsIn(document);
  expect(withSpans(text, problems)).toBe(text.replace('sector n', 'sector «n»'));
  expect(applyEdits(text, quickFixesFor(document, problems[0])[0].edits)).toBe(
    text.replace('(1, 5)', '(0, 5) facing 270'),
  );
});

test('the fix takes a sensor out of a slanted obstacle, in few digits, to where it sees', () => {
  const property = (x, y) => {
    const text = `obstacle polygon (-7.3, -3.1) (19.7, -1.9) (3.3, 17.1)\nagent a { disk d at (${x / 7}, ${y / 7}) radius 2 }`;
    const document = parseDocument(text);
    const [{ title, edits }] = quickFixesFor(document, problemsIn(document)[0]);
    const fixed = parseDocument(applyEdits(text, edits));
    expect(title).not.toMatch(/\.\d{4}/);
    expect(findingsOf(fixed).coverage.greedy.value).toBeGreaterThan(0.999 * 2 * Math.PI);
  };
  fc.assert(fc.property(fc.nat(40), fc.nat(40), property), { seed: 13, numRuns: 30 });
});

test('only a sensor that truly lies outside the region is said to', () => {
  const text = `region rect (0, 0) (9, 9); zone rect (0, 0) (3, 3) weight 0; fixed disk on at (7, 7) radius 2
    agent a { disk zero at (1, 1) radius 1; disk under at (7, 7) radius 1; disk weak at (5, 1) radius 1 strength 0
      sector away at (-1, 5) radius 5 bearing 270 angle 90; sector toward at (-1, 5) radius 5 bearing 90 angle 90 }`;
  expect(withSpans(text, problemsIn(parseDocument(text)))).toBe(text.replace('away', '«away»'));
});

test('a deviation that lacks its percent sign is offered one', () => {
  const document = parseDocument('vary radius 5');
  expect(applyEdits(document.text, quickFixesFor(document, document.diagnostics[0])[0].edits)).toBe(
    'vary radius 5%',
  );
});

test.each([
  ['agent a { sector s |', 'at radius'],
  ['sector s at (0, 0) radius 1 |', 'bearing'],
  ['sector s at (0, |', ''],
  ['sector s radius |', ''],
  ['fixed |', 'disk sector set'],
  ['fixed disk d at (0, 0) radius 1 |', 'strength'],
  ['disk d radius 1 strength 1 |', 'to'],
  ['target x, y; set s covers x (0.5), |', 'y'],
  ['target x, y; set s covers x |', 'strength'],
  ['region rect (0, 0) (1, 1) |', 'walled'],
  ['obstacle rect (0, 0) (1, 1) h|', 'hole loss'],
  ['zone rect (0, 0) (1, 1) |', 'weight'],
  ['image "a.png" |', 'rect'],
  ['overlap |', 'independent best'],
  ['VARY |', 'position bearing radius weight'],
  ['fail |', 'agents links'],
  ['require |', 'guarantee local coverage unseen'],
  ['require coverage 90% |', 'in'],
  ['zone in rect (0, 0) (1, 1); require coverage 90% in |', 'in'],
  ['zone hall rect (0, 0) (1, 1); require unseen |', 'hall'],
  ['zone hall |', 'rect polygon'],
  ['require local |', 'guarantee'],
  ['agent zone, b; zone -> |', 'b'],
  ['a -> b |', 'fails'],
  ['a -> b fails |', ''],
  ['a -> b fails 5% |', ''],
])('completes %j', (marked, expected) => {
  const { document, offset } = atCursor(marked);
  expect(
    completionsAt(document, offset)
      .items.map((item) => item.insert)
      .join(' '),
  ).toBe(expected);
});

test('a rename passes over strengths, and a contextual word needs no quotes', () => {
  const { document, offset } = atCursor('target 1|, u; set s covers 1 (1), u (1) strength 1');
  const renamed = applyEdits(document.text, rename(document, offset, 'strength'));
  expect(renamed).toBe('target strength, u; set s covers strength (1), u (1) strength 1');
  expect(parseDocument(renamed).diagnostics).toEqual([]);
});

test('a run of walls is one item of the outline, and one fold', () => {
  const document = parseDocument(
    `${'wall (0, 0) (1, 1)\n'.repeat(3)}fixed sector s at (0, 0) radius 1 bearing 2 angle 3`,
  );
  expect(outlineOf(document).map(({ name, detail }) => [name, detail])).toEqual([
    ['3 walls', ''],
    ['s', 'fixed, radius 1, bearing 2, angle 3'],
  ]);
  expect(foldsOf(document)).toMatchObject([{ firstLine: 1, lastLine: 3 }]);
});

test('semantic tokens say what the parser took each word for', () => {
  const text = 'agent x\nagent wall, 7 # c\nwall (7, 0) (1, 1); wall -> 7 fails 5%\nagent y';
  const tokens = semanticTokensIn(parseDocument(text), { start: 14, end: text.indexOf('agent y') });
  const shown = tokens.map(
    ({ start, end, kind, isDeclaration }) => `${kind}${isDeclaration ? '!' : ''}:${text.slice(start, end)}`,
  );
  expect(shown.join(' ')).toBe(
    'agent!:wall agent!:7 comment:# c keyword:wall number:7 number:0 number:1 number:1 ' +
      'agent:wall operator:-> agent:7 keyword:fails number:5 number:%',
  );
});

test('every feature answers on a damaged site, with spans inside it', () => {
  const property = (text, position) => {
    const document = parseDocument(text);
    const offset = position % (text.length + 1);
    const problems = problemsOf(document, {}, ALL_HINTS);
    const spans = [
      completionsAt(document, offset).span,
      hoverAt(document, offset, {})?.span ?? [],
      outlineOf(document),
      semanticTokensIn(document, { start: offset, end: text.length }),
      problems.flatMap((problem) => quickFixesFor(document, problem).flatMap((fix) => fix.edits)),
    ];
    expect(spans.flat().every(({ start, end }) => 0 <= start && start <= end && end <= text.length)).toBe(
      true,
    );
  };
  fc.assert(fc.property(damagedSite, fc.nat(), property), { seed: 14, numRuns: 250 });
});
