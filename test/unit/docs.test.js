import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { designLinks, findOptimum, readNetwork, stressTest } from '../../src/index.js';
import { parseDocument } from '../../src/language/document.js';
import { formatDocument } from '../../src/language/print/format.js';
import { RESERVED_WORDS } from '../../src/model/names.js';
import { withLinks } from '../../src/model/linked.js';
import { findingsOf } from '../support/findings.js';

const read = (file) => fs.readFileSync(file, 'utf8');
const filesIn = (folder, extension) =>
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);
const snippetsIn = (page) => [...read(page).matchAll(/```subnet\n(.*?)```/gs)].map(([, text]) => text);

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
});

test('the tutorial goes as it says', async () => {
  const [plan, cameras, requirement, uncertainty] = snippetsIn('docs/tutorial.md');
  const shop = readNetwork(plan + cameras + requirement);
  const reached = await designLinks(shop, { kind: 'reach', guarantee: 1 / 3, local: true });
  const { before, after } = reached;
  expect([before.guarantee.lower, before.localGuarantee, after.localGuarantee, after.links]).toEqual([
    1 / 6,
    1 / 4,
    1 / 3,
    2,
  ]);

  const uncertain = withLinks(readNetwork(plan + cameras + requirement + uncertainty), reached.links);
  const stress = await stressTest(uncertain);
  const designed = await designLinks(uncertain, { kind: 'expected', links: 4 });
  expect(designed.after.localGuarantee).toBe(1 / 3);

  const exact = [before.coverage, after.coverage, (await findOptimum(shop)).lower];
  const means = [stress.greedy, stress.fullInformation, stress.noLinks, designed.after.expected].map(
    ({ mean }) => mean,
  );
  const figures = [...exact.map((value) => value.toFixed(1)), ...means.map((mean) => mean.toFixed(0))];
  expect(figures.filter((figure) => !read('docs/tutorial.md').includes(` ${figure}`))).toEqual([]);
});
