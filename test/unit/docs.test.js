import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ownPicksOf, reportCoverage } from '../../src/coverage/report.js';
import { judgeCoverage } from '../../src/coverage/requirements.js';
import { compareWays, designLinks, placeSensors, printNetwork, readNetwork } from '../../src/index.js';
import { parseDocument } from '../../src/language/document.js';
import { writeDesign } from '../../src/language/edits/design.js';
import { applyEdits } from '../../src/language/edits/text-edit.js';
import { formatDocument } from '../../src/language/print/format.js';
import { RESERVED_WORDS } from '../../src/model/names.js';
import { findingsOf } from '../support/findings.js';

const read = (file) => fs.readFileSync(file, 'utf8');
const filesIn = (folder, extension) =>
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);
const snippetsIn = (page) => [...read(page).matchAll(/```subnet\n(.*?)```/gs)].map(([, text]) => text);
const verdictsOn = (network) => judgeCoverage(network, reportCoverage(network, ownPicksOf(network)));

const PAGES = ['README.md', ...filesIn('docs', '.md'), ...filesIn('media/walkthrough', '.md')];

test.each(PAGES.flatMap((page) => snippetsIn(page).map((text) => [page, text])))(
  'a snippet of %s parses',
  (_, text) => {
    expect(parseDocument(text).diagnostics).toEqual([]);
  },
);

test('every link between the pages leads to a file', () => {
  const targets = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) =>
      path.join(path.dirname(page), target),
    ),
  );
  expect(targets).toContain(path.join('docs', 'tutorial.md'));
  expect(targets.filter((target) => !fs.existsSync(target))).toEqual([]);
});

test('every link to a heading finds it', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const anchors = PAGES.flatMap((page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => `${path.join(page)}#${anchorOf(heading)}`),
  );
  const targets = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)(#[^)]+)/g)].map(
      ([, file, anchor]) => path.join(path.dirname(page), file || path.basename(page)) + anchor,
    ),
  );
  expect(targets).toContain(`${path.join('docs', 'language.md')}#limits`);
  expect(targets.filter((target) => !anchors.includes(target))).toEqual([]);
});

test('the architecture has a row for every folder of the source', () => {
  const page = read('docs/architecture.md');
  const folders = fs.readdirSync('src', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.filter(({ name }) => !page.includes(`\n| \`${name}\` |`))).toEqual([]);
});

test('the manual lists every keyword, command and setting', () => {
  const { commands, configuration } = JSON.parse(read('package.json')).contributes;
  const manual = read('docs/language.md') + read('docs/editor.md');
  const names = [
    ...RESERVED_WORDS,
    ...commands.map(({ command }) => command),
    ...Object.keys(configuration.properties),
  ];
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test.each(filesIn('examples', '.subnet'))('%s is formatted and meets its requirement', (file) => {
  const document = parseDocument(read(file));
  expect(formatDocument(document)).toBe(document.text);
  expect(findingsOf(document).verdict?.outcome ?? 'met').toBe('met');
  expect(document.diagnostics).toEqual([]);
  expect(verdictsOn(readNetwork(document.text)).filter(({ isMet }) => !isMet)).toEqual([]);
});

test('the tutorial goes as it says', async () => {
  const [plan, requirements, uncertainty] = snippetsIn('docs/tutorial.md');
  const shop = readNetwork(plan + requirements + uncertainty);
  const { network, count } = await placeSensors(shop, { cover: 0.9, radius: 12, angle: 70, bearings: 4 });
  expect(count).toEqual({ lower: 6, upper: 6, sampled: true });

  const design = await designLinks(network, { kind: 'expected', defaults: true, links: 6 });
  const text = printNetwork(network);
  const linked = readNetwork(applyEdits(text, writeDesign(parseDocument(text), design)));
  expect(verdictsOn(linked).map(({ isMet }) => isMet)).toEqual([true, true, true]);

  const { ways } = await compareWays(linked, { trials: 500 });
  const [aimedOnce, own] = [ways.find(({ id }) => id === 'static'), ways.find((way) => way.own)];
  expect(aimedOnce.mean / 380).toBeCloseTo(1, 1);
  expect(own.mean / aimedOnce.mean).toBeGreaterThan(1.005);
  expect(own.mean / aimedOnce.mean).toBeLessThan(1.025);
  expect(own.p5 - aimedOnce.p5).toBeGreaterThan(20);
}, 60_000);
