import fs from 'node:fs';
import { expect, test } from 'vitest';
import { referenceCase } from '../support/cases.js';
import { usePreview } from './preview-page.js';
import { BLIND, centreOf, eventually, useWorkbench } from './workbench.js';

const editor = useWorkbench();
const { footprint, openTab, paneTitles, press, radiusOf } = usePreview(editor);
const zoomIn = () => editor.preview.locator('[data-pane=greedy]').getByTitle('Zoom in').first().click();

async function typeAtEnd(text) {
  await editor.workbench.goTo(9);
  await editor.page.keyboard.type(text);
}

test('Run greedy shows the result of the 50-agent problem', async () => {
  const { text, expected } = referenceCase('field-50-p10');
  await editor.open(text);
  await editor.workbench.command('Subnet: Run greedy');
  await eventually(() => editor.figure('greedy').then(Number)).toBeCloseTo(expected.greedy.value, 3);
  expect(Number(await editor.figure('full-information'))).toBeCloseTo(expected.fullInformation.value, 3);
  await eventually(() => editor.figure('guarantee')).toBe('1/25');
  await eventually(() => editor.preview.locator('.picks tbody tr').count()).toBe(50);
  await eventually(() => editor.preview.locator('.surface .footprint.picked').count()).toBe(50);
});

test('follows an edit and keeps its zoom; under an error it keeps the last good picture', async () => {
  await editor.openWithPreview(BLIND);
  expect(await editor.figure('greedy')).toBe('3.142');
  const fitted = await radiusOf(0);
  await zoomIn();
  await eventually(() => radiusOf(0)).toBeCloseTo(fitted * 1.4, 1);

  await typeAtEnd('a ->');
  await eventually(() => editor.preview.getByRole('status').textContent()).toMatch(
    /^Out of date\. Line 9: Expected an agent/,
  );
  expect(await editor.node(2).count()).toBe(1);

  await editor.page.keyboard.type(' b');
  await eventually(() => editor.figure('greedy')).toBe('3.927');
  await editor.settled();
  expect(await radiusOf(0)).toBeCloseTo(fitted * 1.4, 1);
});

test('a drag changes the text and the coverage, and one undo takes it back', async () => {
  await editor.openWithPreview(BLIND);
  const start = await centreOf(footprint(1));
  await editor.drag(start, { x: start.x + 2.5 * (await radiusOf(1)), y: start.y - 10 });
  await eventually(() => editor.figure('greedy')).toBe('6.283');
  expect((await editor.text()).replace(/at \(2\.\d{1,3}, 0\.\d{1,3}\)/, 'at (0, 0)')).toBe(BLIND);

  await editor.page.keyboard.press('ControlOrMeta+z');
  await eventually(editor.text).toBe(BLIND);
  await eventually(() => editor.figure('greedy')).toBe('3.142');
});

test('a handle resizes a disk', async () => {
  await editor.openWithPreview(BLIND);
  await editor.node(1).click();
  await editor.page.mouse.click(...Object.values(await centreOf(footprint(2))));
  const handle = await centreOf(editor.preview.locator('.handle'));
  await editor.drag(handle, { x: handle.x + 2 * (await radiusOf(2)), y: handle.y });
  await eventually(editor.text).toMatch(/right at \(4, 0\) radius 1\.\d+ # small/);
});

test('dragging between agents adds a link, unless it makes a cycle; Delete removes one', async () => {
  await editor.openWithPreview(BLIND);
  await editor.drag(await centreOf(editor.node(2)), await centreOf(editor.node(1)));
  await eventually(editor.details).toContain('would make a cycle');

  await editor.drag(await centreOf(editor.node(0)), await centreOf(editor.node(1)));
  await eventually(editor.text).toBe(`${BLIND}a -> b\n`);
  await eventually(() => editor.figure('greedy')).toBe('3.927');

  await editor.page.mouse.click(
    ...Object.values(await centreOf(editor.preview.locator('.surface [data-link="0 1"]'))),
  );
  await eventually(editor.details).toContain('b hears the pick of a');
  await editor.page.keyboard.press('Delete');
  await eventually(editor.text).toBe(BLIND);
});

test('an edit of an outdated picture is not applied', async () => {
  await editor.openWithPreview(BLIND);
  await typeAtEnd('a ->');
  await editor.preview.locator('body[data-freshness=outdated]').waitFor();
  await editor.drag(await centreOf(editor.node(0)), await centreOf(editor.node(2)));
  await eventually(editor.details).toContain('not applied');
  expect(await editor.text()).toBe(`${BLIND}a ->`);
});

test('selection goes both ways, and the view stays put', async () => {
  await editor.openWithPreview(BLIND);
  const before = await centreOf(footprint(0));
  await editor.workbench.goTo(3, 7);
  await eventually(() => editor.node(1).getAttribute('class')).toContain('selected');
  expect(await editor.node(0).getAttribute('class')).toContain('blind');
  expect(await editor.details()).toContain('b hears nobody; does not hear a');
  expect(await centreOf(footprint(0))).toEqual(before);

  await editor.node(2).click();
  await eventually(() => editor.node(1).getAttribute('class')).toContain('seen');
  await editor.page.locator('.tab').first().click();
  await eventually(() => editor.page.locator('[id="status.editor.selection"]').textContent()).toContain(
    'Ln 7, Col 8 (1 selected)',
  );
});

test('the keyboard alone selects, links and moves', async () => {
  await editor.openWithPreview(BLIND);
  await editor.preview.locator('[data-pane=graph] .surface').focus();
  await press('n', 'l', 'n', 'Enter');
  await eventually(() => editor.figure('greedy')).toBe('3.927');

  await press('k');
  await eventually(editor.details).toContain('b hears the pick of a');

  await editor.preview.locator('[data-pane=greedy] .surface').focus();
  await press('Escape', 'n', 'Shift+ArrowUp');
  await eventually(editor.text).toMatch(/agent a \{ disk left at \(0, 0\.\d+\)/);
});

test('steps by agent and by round', async () => {
  await editor.openWithPreview(`${BLIND}a -> b\n`);
  const forward = editor.preview.getByTitle('Step forward').first();
  await forward.click();
  await forward.click();
  await eventually(editor.details).toMatch(/2 of 3: b hears a.*left \+0✓ right \+0\.7854/);

  await editor.preview.getByRole('combobox', { name: 'Step by' }).click();
  await editor.preview.getByRole('option', { name: 'By round' }).click();
  await eventually(editor.details).toMatch(/Round 1 of 2: 2 new picks.*✓ left \+3\.142right/);
});

test('choosing a bound marks its certificate', async () => {
  await editor.openWithPreview(referenceCase('bipartite-gap').text);
  await editor.preview.locator('button[data-bound=greedy-coloring]').click();
  await eventually(async () => new Set(await editor.preview.locator('.badge').allTextContents()).size).toBe(
    5,
  );
  await editor.preview.locator('button[data-bound=clique]').click();
  await eventually(() => editor.preview.locator('.badge').count()).toBe(2);
});

test('Find optimum puts its picks on the one map, and a click on a value puts that run there', async () => {
  await editor.openWithPreview(BLIND);
  await editor.workbench.command('Subnet: Find optimum');
  await editor.notification('The optimum is 3.927. Greedy gets 80% of it.');
  await eventually(paneTitles).toEqual(['Links', 'Optimum: 3.927']);
  await editor.preview.locator('[data-run=greedy]').click();
  await eventually(paneTitles).toEqual(['Links', 'Greedy: 3.142']);
});

test('a suggested link and a point of the chart apply with a click', async () => {
  await editor.openWithPreview(BLIND);
  await editor.workbench.command('Notifications: Clear All Notifications');
  await openTab('Design');
  await editor.preview.locator('[data-add="0 1"]').click();
  await eventually(() => editor.figure('greedy')).toBe('3.927');

  await editor.preview.getByText('Click a point to apply it.').waitFor();
  await editor.preview.locator('[data-design="guarantee 2"]').last().click();
  await eventually(() => editor.figure('guarantee')).toBe('1/2');
});

test('names are shown as text, and the exports hold the same picture on an opaque ground', async () => {
  await editor.openWithPreview('agent "<b>x</b>" { disk "<img src=y>" at (0, 0) radius 1 }');
  await editor.node(0).click();
  await eventually(editor.details).toContain('<b>x</b> hears nobody');
  expect(await editor.node(0).locator('text').textContent()).toBe('<b>x</b>');
  expect(await editor.preview.locator('b, img').count()).toBe(0);

  const exported = async (format) => {
    await editor.preview.getByTitle(`Export as ${format.toUpperCase()}`).first().click();
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await editor.notification(`.${format}.`);
    return fs.readFileSync(
      editor.fileOf(fs.readdirSync(editor.fileOf('')).find((name) => name.endsWith(format))),
    );
  };
  const svg = String(await exported('svg'));
  expect(svg).toMatch(/class="node selected".*&lt;b&gt;x&lt;\/b&gt;/);
  expect(svg).toMatch(/\.paper \{ fill: rgb\(/);
  expect(String((await exported('png')).subarray(1, 4))).toBe('PNG');
});

test('text stands out from the ground in light, dark and high-contrast themes', async () => {
  await editor.openWithPreview(BLIND);
  const brightness = (color) =>
    color
      .match(/[\d.]+/g)
      .slice(0, 3)
      .reduce((sum, part) => sum + Number(part), 0) / 3;
  const fillOf = (selector) =>
    editor.preview
      .locator(selector)
      .first()
      .evaluate((node) => getComputedStyle(node).fill);
  const contrast = async () =>
    brightness(await fillOf('.node text')) - brightness(await fillOf('.node .paper'));

  await eventually(contrast).toBeLessThan(-140);
  await editor.workbench.setTheme('Dark Modern');
  await eventually(contrast).toBeGreaterThan(140);
  await editor.workbench.setTheme('Dark High Contrast');
  await eventually(contrast).toBe(255);
});

test('2,000 agents can be selected and edited', async () => {
  const agents = Array.from(
    { length: 2000 },
    (_, index) => `agent a${index} { disk d at (${index % 50}, ${Math.floor(index / 50)}) radius 0.5 }`,
  );
  await editor.openWithPreview(agents.join('\n'));
  await editor.workbench.goTo(1);
  await editor.page.keyboard.type('a0 -> a1999; ');
  await eventually(() => editor.preview.getByRole('status').textContent()).toBe(
    '2,000 agents · 1 link · 2 rounds',
  );
  await editor.workbench.goTo(2000, 8);
  await eventually(editor.details).toMatch(/a1999 hears a0; does not hear .* and 1,994 more/);
});

test('comes back after a reload, with its zoom', async () => {
  await editor.openWithPreview(BLIND);
  const fitted = await radiusOf(0);
  await zoomIn();
  await eventually(() => radiusOf(0)).toBeGreaterThan(fitted);

  const reloaded = editor.page.waitForEvent('load');
  await editor.workbench.command('Developer: Reload Window');
  await reloaded;
  await editor.settled();
  expect(await radiusOf(0)).toBeCloseTo(fitted * 1.4, 1);
});
