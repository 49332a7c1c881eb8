import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { designLinks } from '../../src/design/design.js';
import { parseDocument } from '../../src/language/document.js';
import { formatDocument } from '../../src/language/format.js';
import { RESERVED_WORDS } from '../../src/model/names.js';
import { readNetwork } from '../../src/language/read.js';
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
  const [agents, requirement] = snippetsIn('docs/tutorial.md');
  const [blind, linked] = ['', 'north -> south'].map((links) =>
    findingsOf(parseDocument(agents + requirement + links)),
  );
  expect([blind, linked].map(({ bounds }) => [bounds.guarantee.lower, bounds.guarantee.upper])).toEqual([
    [0.25, 0.25],
    [0.25, 0.25],
  ]);
  expect(linked.coverage.greedy.value).toBeGreaterThan(blind.coverage.greedy.value);
  expect(linked.verdict.outcome).toBe('impossible');

  const { links, after } = await designLinks(readNetwork(`${agents}north -> south`), {
    kind: 'reach',
    guarantee: 1 / 3,
  });
  expect(links.map(String).sort()).toEqual(['0,1', '0,2']);
  expect(after.guarantee.lower).toBeCloseTo(1 / 3, 12);
});
