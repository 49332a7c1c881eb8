import fs from 'node:fs';
import { expect, test } from 'vitest';
import { readNetwork } from '../../src/language/read.ts';
import { usePreview } from './preview-page.js';
import { centreOf, eventually, useWorkbench } from './workbench.js';

const PLAN =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0H1" stroke="red"/></svg>';
const ROOMS = `region rect (0, 0) (20, 12) walled
image "plan.svg" rect (0, 0) (20, 12)
wall (10, 0) (10, 8)
agent a at (4, 4) {
  sector s radius 4 bearing 0 angle 90
}
`;
const RIVALS = `region rect (0, 0) (20, 12) walled
fail links 50%
agent a at (6, 6) { disk d radius 4 }
agent b at (8, 6) { disk d radius 4; disk e at (16, 6) radius 3 }
agent c at (7, 8) { disk d radius 3 }
a -> b
`;

const editor = useWorkbench({ 'plan.svg': PLAN });
const { map, openTab, paneTitles, planeOf, press } = usePreview(editor);
const click = ({ x, y }) => editor.page.mouse.click(x, y);
const network = async () => readNetwork(await editor.text());
const sector = async () => (await network()).strategies[0];
const near = (x, y) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
const handle = (word) => centreOf(map().locator(`.handle[data-drag=${word}]`).last());
const covered = () => editor.figure('greedy').then(Number);

async function openRooms() {
  await editor.openWithPreview(ROOMS);
  return planeOf(20);
}

test('a plan opens on the map alone, over its image, and the switch brings the links', async () => {
  await openRooms();
  expect(await paneTitles()).toEqual(['Greedy: 12.57']);
  expect(await map().locator('image').getAttribute('href')).toBe(`data:image/svg+xml;base64,${btoa(PLAN)}`);
  await editor.preview.getByRole('group', { name: 'Panes' }).getByText('Both').click();
  await eventually(paneTitles).toEqual(['Links', 'Greedy: 12.57']);
  await press('2');
  await eventually(paneTitles).toEqual(['Links']);
});

test('a blank file takes a picture and its scale, and a room is drawn on it', async () => {
  await editor.openWithPreview('');
  await editor.preview.getByText('Add a picture').click();
  await editor.chooseFile('plan.svg');
  const picture = map().locator('image[display=inline]');
  await picture.waitFor();
  const { x, y, width, height } = await picture.boundingBox();
  const [from, to] = [0.25, 0.75].map((share) => ({ x: x + share * width, y: y + share * height }));
  await click(from);
  await click({ x: to.x, y: from.y });
  await editor.preview.getByLabel('How far apart').fill('10 ft');
  await press('Enter');
  await eventually(network).toMatchObject({ unit: 'ft', image: { corners: [near(0, 0), near(20, 10)] } });
  await map().getByText(/ft$/).waitFor();

  await editor.preview.getByRole('button', { name: 'Wall' }).click();
  await editor.preview.getByRole('menuitem', { name: 'Walled region' }).click();
  await editor.drag(from, to);
  await eventually(async () => (await network()).region?.vertices[2]).toEqual(near(15, 2.5));
});

test('a dropped picture is copied beside the file, and replaces none', async () => {
  await editor.openWithPreview('');
  await map().evaluate(
    (svg, content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], 'plan.svg'));
      svg.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    PLAN.replace('red', 'blue'),
  );
  await eventually(editor.text).toContain('image "plan-2.svg"');
  expect(fs.readFileSync(editor.fileOf('plan.svg'), 'utf8')).toBe(PLAN);
});

test('handles turn, widen and lengthen a camera, and a wall casts its shadow', async () => {
  const at = await openRooms();
  await click(at(4, 4));
  await editor.drag(await handle('bearing'), at(18, 4));
  await eventually(sector).toMatchObject({ bearing: 90, angle: 90, radius: 4 });
  await eventually(async () => (await handle('radius')).x).toBeCloseTo(at(8, 4).x, -1);

  await editor.drag(await handle('angle'), at(4 + 6 * Math.sqrt(3) * 0.5, 1));
  await eventually(sector).toMatchObject({ bearing: 90, angle: expect.closeTo(60, -0.7) });
  await eventually(covered).toBeLessThan(9);

  await editor.drag(await handle('radius'), at(16, 4));
  await eventually(sector).toMatchObject({ radius: expect.closeTo(12, 0) });
  // What is left is the triangle in front of the wall.
  const half = ((await sector()).angle * Math.PI) / 360;
  await eventually(covered).toBeCloseTo(36 * Math.tan(half), 1);
});

test('quick clicks are all saved, quick undos all count, and the map keeps the keys', async () => {
  const name = await editor.openWithPreview(ROOMS);
  const at = await planeOf(20);
  const agents = async () => (await network()).agents.length;
  await editor.preview.getByRole('button', { name: '+ Agent' }).click();
  for (const x of [12, 14, 16, 18]) await click(at(x, 4));
  await press('ControlOrMeta+s');
  await eventually(() => readNetwork(fs.readFileSync(editor.fileOf(name), 'utf8')).agents).toHaveLength(5);

  await press('ControlOrMeta+z', 'ControlOrMeta+z', 'ControlOrMeta+z');
  await eventually(() => editor.preview.getByRole('status').textContent()).toContain('2 agents');
  await eventually(() => map().evaluate((svg) => document.hasFocus() && svg.matches(':focus'))).toBe(true);
  expect(await agents()).toBe(2);
  await press('Enter');
  await eventually(agents).toBe(3);
});

test('a design that was started from the preview is undone from it', async () => {
  await editor.openWithPreview(RIVALS);
  await editor.preview.getByRole('button', { name: 'Design links' }).click();
  await editor.workbench.choose('Most coverage, in the mean');
  await editor.workbench.answer('The most links', '3');
  await editor.workbench.choose('Design');
  await editor.dialog().getByRole('button', { name: 'Apply' }).click();
  await eventually(editor.text).not.toBe(RIVALS);
  await eventually(() => editor.preview.locator('body').evaluate(() => document.hasFocus())).toBe(true);
  await press('ControlOrMeta+z');
  await eventually(editor.text).toBe(RIVALS);
});

test("a wall's corner is dragged, and a selected wall is deleted", async () => {
  const at = await openRooms();
  await editor.drag(at(10, 8), at(13, 9));
  await eventually(async () => (await network()).walls[0].points).toEqual([{ x: 10, y: 0 }, near(13, 9)]);
  await eventually(() => map().locator('.overlay > *').count()).toBeLessThan(2);
  await click(at(11.5, 4.5));
  await editor.preview.getByRole('button', { name: 'Delete wall' }).click();
  await eventually(editor.text).not.toContain('wall (');
});

test('every gesture of the map has its key', async () => {
  await openRooms();
  await map().focus();
  await press('n', ']', '{', '>');
  await eventually(sector).toMatchObject({ bearing: 5, angle: 85, radius: expect.closeTo(4.2, 0.7) });
  await press('c', 'c', 'Shift+ArrowUp');
  await eventually(async () => (await network()).walls[0].points[1].y).toBeGreaterThan(8);

  await press('w', 'ArrowRight', 'Enter', 'ArrowRight', 'Enter', 'Enter');
  await eventually(async () => (await network()).walls).toHaveLength(2);
  await press('a', 'ArrowUp', 'Enter');
  await eventually(async () => (await network()).agents).toHaveLength(2);
});

test('one notch of the wheel with Ctrl zooms by a small step', async () => {
  const at = await openRooms();
  const widthOf = (plane) => plane(20, 0).x - plane(0, 0).x;
  const zoom = async () => widthOf(await planeOf(20)) / widthOf(at);
  await editor.page.mouse.move(at(15, 6).x, at(15, 6).y);
  await editor.page.keyboard.down('Control');
  await editor.page.mouse.wheel(0, -100);
  await editor.page.keyboard.up('Control');
  await eventually(zoom).toBeCloseTo(2 ** 0.25, 2);
});

test('the local guarantee marks its place and its blind rivals', async () => {
  await editor.openWithPreview(RIVALS);
  await eventually(() => editor.figure('local')).toBe('1/3');
  await editor.preview.locator('[data-figure=local]').click();
  await eventually(() => editor.preview.locator('.surface .node.rival').count()).toBe(2);
  expect(await editor.node(2).getAttribute('class')).toContain('rival');
  expect(await map().locator('.place').count()).toBe(1);
});

test('the Stress tab shows all trials, then a bad one, and exports what it shows', async () => {
  await editor.openWithPreview(RIVALS);
  await openTab('Stress');
  await eventually(() => editor.preview.locator('.distribution').count()).toBe(4);
  expect(await map().locator('.link.worthy').getAttribute('data-link')).toBe('0 1');
  expect(await map().locator('.frequency path').count()).toBeGreaterThan(1);

  await editor.preview.getByRole('button', { name: 'Show a bad trial' }).click();
  await eventually(() => map().locator('.link.lost').count()).toBe(1);
  await editor.preview.getByTitle('Export as SVG').first().click();
  await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await editor.notification('.svg.');
  const name = fs.readdirSync(editor.fileOf('')).find((file) => /^net.*\.svg$/.test(file));
  expect(fs.readFileSync(editor.fileOf(name), 'utf8')).toMatch(/A bad trial.*link lost.*distribution own/);

  expect(await editor.preview.getByRole('tab', { name: 'Compare' }).isVisible()).toBe(false);
  await editor.preview.getByRole('button', { name: 'Compare ways' }).click();
  await eventually(() => editor.preview.locator('.ways .own th').allTextContents()).toEqual([
    'Greedy (this file)',
  ]);
});

test('no title or figure is cut off in a narrow panel', async () => {
  await editor.openWithPreview(RIVALS);
  await editor.page.setViewportSize({ width: 700, height: 900 });
  await editor.workbench.command('Subnet: Find optimum');
  await eventually(paneTitles).toEqual([expect.stringMatching(/^Optimum/)]);
  const cutOff = (body) =>
    [...body.querySelectorAll('h2, dt, dd, .share > *, .status, .toggle')]
      .filter(
        (node) =>
          node.scrollWidth > node.clientWidth + 1 || node.getBoundingClientRect().right > body.clientWidth,
      )
      .map((node) => node.textContent);
  expect(await editor.preview.locator('body').evaluate(cutOff)).toEqual([]);
});
