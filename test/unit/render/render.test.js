import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import { readNetwork } from '../../../src/language/read.js';
import { createDag } from '../../../src/model/dag.js';
import { exportPicture } from '../../../src/render/export/export.js';
import { focusOf } from '../../../src/render/focus.js';
import { frameOf } from '../../../src/render/frame.js';
import { layeredLayout } from '../../../src/render/layout/elk.js';
import { NODE_HEIGHT } from '../../../src/render/layout/layout.js';
import { plainLayout } from '../../../src/render/layout/plain.js';
import { transitiveReduction } from '../../../src/render/layout/reduction.js';
import { ringLayout } from '../../../src/render/layout/ring.js';
import { Viewport } from '../../../src/render/drawing/viewport.js';
import { CASES, referenceCase } from '../../support/cases.js';
import { findingsOf } from '../../support/findings.js';
import { svgOf } from './svg.js';

const pairsBelow = (size) =>
  Array.from({ length: size }, (_, to) => Array.from({ length: to }, (_, from) => [from, to])).flat();

test.each(CASES)('$name is drawn with all its agents, links and picks', async ({ text, expected }) => {
  const { elements, withClass } = await svgOf(text);
  expect(withClass('node')).toHaveLength(expected.agents.length);
  expect(elements.filter((node) => node.hasAttribute('data-link'))).toHaveLength(expected.links.length);
  expect(withClass('picked')).toHaveLength(
    text.includes('disk') ? Object.keys(expected.greedy.choices).length : 0,
  );
});

test.each([
  ['', 'Map'],
  ['target t at (1, 1)', 'Map'],
  ['disk d at (0, 0) radius 1', 'Map'],
  ['wall (0, 0) (0, 1)', 'Map'],
  ['agent a at (1, 1); agent b at (1, 1); a -> b', 'Map'],
])('the sparse file %j is drawn', async (text, title) => {
  expect((await svgOf(text)).source).toContain(`>${title}</text>`);
});

test('names stay text in SVG and HTML, and the picture is opaque', async () => {
  const text = 'agent "<b>x</b>" { disk "\\"><script>\u0001" at (0, 0) radius 1 }';
  const { elements, withClass } = await svgOf(text);
  expect(elements.map((node) => node.tagName)).not.toContain('script');
  expect(withClass('node')[0].textContent).toContain('<b>x</b>');
  expect(withClass('paper')[0].getAttribute('width')).toBe(elements[0].getAttribute('width'));

  const html = await exportPicture(readNetwork(text), 'html', { title: '</title><script>' });
  expect(html).not.toMatch(/<script|<b>|src=|href=/);
  expect(html).toContain('&lt;b&gt;x&lt;/b&gt;');
});

test('the transitive reduction keeps just the links that no other path implies', () => {
  const property = (links) => {
    const reaches = (from, to, skipped) =>
      links.some((link) => link !== skipped && link[0] === from && (link[1] === to || reaches(link[1], to)));
    const needed = links.filter((link) => !reaches(link[0], link[1], link));
    expect(transitiveReduction(createDag(7, links)).map(String).sort()).toEqual(needed.map(String).sort());
  };
  fc.assert(fc.property(fc.subarray(pairsBelow(7)), property), { seed: 9 });
});

test.each([
  ['ELK', layeredLayout],
  ['plain', plainLayout],
  ['ring', ringLayout],
])('no nodes overlap in the %s layout', async (_, layOut) => {
  for (const links of [[], pairsBelow(50), referenceCase('field-50-p10').expected.links]) {
    const { centers } = await layOut(createDag(50, links), new Array(50).fill(32));
    const overlaps = ([a, b]) =>
      Math.abs(centers[a].x - centers[b].x) < 32 && Math.abs(centers[a].y - centers[b].y) < NODE_HEIGHT;
    expect(pairsBelow(50).filter(overlaps)).toEqual([]);
  }
});

test('ELK points every link down, and a long chain falls back to plain layers', async () => {
  const { links } = referenceCase('field-50-p10').expected;
  const { kind, centers } = await layeredLayout(createDag(50, links), new Array(50).fill(32));
  expect(kind).toBe('elk');
  expect(links.filter(([from, to]) => centers[from].y >= centers[to].y)).toEqual([]);

  const chain = Array.from({ length: 4999 }, (_, agent) => [agent, agent + 1]);
  expect((await layeredLayout(createDag(5000, chain), new Array(5000).fill(32))).kind).toBe('plain');
});

test('ELK is spared a wide zigzag, but not as many agents in small parts', async () => {
  const kindOf = async (size, links) =>
    (await layeredLayout(createDag(size, links), new Array(size).fill(32))).kind;
  const zigzag = (size) =>
    Array.from({ length: size - 1 }, (_, at) => (at % 2 ? [at + 1, at] : [at, at + 1]));
  expect(await kindOf(1000, zigzag(1000))).toBe('plain');
  expect(await kindOf(2500, zigzag(2500))).toBe('plain');
  expect(
    await kindOf(
      1000,
      zigzag(1000).filter((_, at) => at % 20 > 0),
    ),
  ).toBe('elk');
});

test('stepping shows the picks so far, and whom the deciding agent is blind to', () => {
  const document = parseDocument(referenceCase('links-are-not-transitive').text);
  const scene = { field: document.field, ...findingsOf(document) };
  const stepTo = (index) => ({ run: 'greedy', step: { by: 'agent', index } });
  expect(frameOf(scene, stepTo(0))).toMatchObject({ picks: [0, null, null], value: expect.closeTo(Math.PI) });
  expect(focusOf(scene, stepTo(2), frameOf(scene, stepTo(2))).roles).toEqual(['blind', 'seen', 'selected']);
});

test('each step counts the fixed strategies', () => {
  const document = parseDocument(
    'fixed disk f at (9, 9) radius 2\nagent a { disk d at (0, 0) radius 1 }\nagent b { disk d at (4, 0) radius 1 }',
  );
  const scene = { field: document.field, ...findingsOf(document) };
  expect(frameOf(scene, { run: 'greedy', step: { by: 'agent', index: 0 } }).value).toBeCloseTo(5 * Math.PI);
});

test('a zoom moves every point as it moves the picture', () => {
  const viewport = new Viewport({ width: 400, height: 300 }, { x: 551_000, y: 4_182_000 }, 2, true);
  const point = { x: 551_010, y: 4_182_020 };
  expect(viewport.toScreen(point)).toEqual({ x: 220, y: 110 });
  const { x, y } = viewport.transformed(3, { x: 5, y: -7 }).toScreen(point);
  expect([x, y]).toEqual([expect.closeTo(665, 5), expect.closeTo(323, 5)]);
});
