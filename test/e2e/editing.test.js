import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BLIND, eventually, useWorkbench } from './workbench.js';

const editor = useWorkbench();

test('an error appears and clears as one types, and the guarantee follows', async () => {
  const { page, workbench } = editor;
  const squiggle = page.locator('.squiggly-error');
  await editor.open('agent a, b, c\n');
  await eventually(() => workbench.guarantee.textContent()).toContain('Guarantee 1/3 (worst case exact)');

  await workbench.goTo(2);
  await page.keyboard.type('clique a, b, cc');
  await squiggle.first().waitFor({ state: 'attached' });
  await eventually(() => workbench.guarantee.textContent()).toContain('has errors');
  await page.keyboard.press('Backspace');
  await eventually(() => squiggle.count()).toBe(0);
  await eventually(() => workbench.guarantee.textContent()).toContain('Guarantee 1/2');
});

test('a hover tells what an agent saw and what it missed', async () => {
  await editor.open(BLIND);
  await editor.page.locator('.squiggly-hint').waitFor({ state: 'attached' });
  await editor.workbench.editor
    .locator('.view-line', { hasText: /^agent\sb/ })
    .getByText('b', { exact: true })
    .hover();
  const hover = editor.page.locator('.monaco-hover:visible');
  await eventually(() => hover.textContent()).toMatch(
    /counted on a gain of 3\.142 and truly adds 0.*without hearing them: a/s,
  );
});

test('rename quotes a name that needs it', async () => {
  await editor.open(BLIND);
  await editor.workbench.goTo(8);
  await editor.page.keyboard.press('F2');
  await editor.page.locator('.rename-input').fill('north gate');
  await editor.page.keyboard.press('Enter');
  await eventually(editor.text).toBe(
    BLIND.replace('agent b', 'agent "north gate"').replace('b ->', '"north gate" ->'),
  );
});

test('a quick fix reverses a link of a cycle', async () => {
  await editor.open('agent a, b, c\na -> b -> c\nc -> a\n');
  await editor.page.locator('.squiggly-error').waitFor({ state: 'attached' });
  await editor.workbench.goTo(3, 3);
  await editor.workbench.command('Quick Fix...');
  await editor.page.locator('.action-widget').getByText('Reverse the link c -> a').waitFor();
  await editor.page.keyboard.press('ArrowDown');
  await editor.page.keyboard.press('Enter');
  await eventually(editor.text).toBe('agent a, b, c\na -> b -> c\na -> c\n');
});

test('Design links shows before and after, applies, and is undone by one undo', async () => {
  const { workbench, page } = editor;
  await editor.open(BLIND);
  await workbench.command('Subnet: Design links');
  await workbench.choose('Most coverage, in the mean');
  await workbench.answer('The most links', '1');
  await workbench.choose('In-degree: any');
  await workbench.answer('The most agents that any one agent hears', '1');
  await workbench.choose('Design');
  await eventually(() => editor.dialog().textContent()).toMatch(/Coverage: 3\.142 → 3\.927/);
  await editor.dialog().getByRole('button', { name: 'Apply' }).click();
  await eventually(editor.text).toBe(BLIND.replace('b -> c', 'a -> b'));

  await workbench.goTo(1);
  await page.keyboard.press('ControlOrMeta+z');
  await eventually(editor.text).toBe(BLIND);
});

test('Show worst case opens a file on which greedy does as badly as the bound says', async () => {
  await editor.open('agent a, b, c\na -> b\n');
  await editor.workbench.command('Subnet: Show worst case');
  await editor.workbench.choose('1/3 of the optimum');
  await eventually(() => editor.figure('share')).toContain('33.3%');
});

test('New network previews an untitled example', async () => {
  await editor.open('');
  await editor.workbench.command('Subnet: New network');
  await editor.workbench.choose('figure-5');
  await eventually(() => editor.figure('guarantee')).toBe('1/5');
});

test('generates a network and exports it', async () => {
  const { workbench } = editor;
  await editor.open('');
  await workbench.command('Subnet: Generate network');
  await workbench.choose('complete');
  await workbench.choose('agents: 50');
  await workbench.answer('The number of agents', '3');
  await workbench.choose('Generate');
  await editor.settled();

  await workbench.command('Subnet: Export');
  await workbench.choose('DOT');
  await editor.chooseFile('three.dot');
  await editor.notification('Saved three.dot');
  expect(fs.readFileSync(editor.fileOf('three.dot'), 'utf8').match(/->/g)).toHaveLength(3);
});

test('runs an experiment, and writes its data and its chart', async () => {
  await editor.open('');
  await editor.workbench.command('Subnet: Run experiment');
  await editor.workbench.choose('table');
  await editor.workbench.choose('Run');
  await editor.chooseFile('');
  await editor.notification('Saved table.csv and table.svg');
  expect(fs.readFileSync(editor.fileOf('table.svg'), 'utf8')).toContain('<svg');
});

test('a command runs although a frame takes the focus from the palette, as a loading webview does', async () => {
  const { page, workbench } = editor;
  await editor.open(BLIND);
  const frame = await page.locator('.quick-input-widget').evaluateHandle((palette) => {
    const thief = palette.ownerDocument.body.appendChild(palette.ownerDocument.createElement('iframe'));
    const field = thief.contentDocument.body.appendChild(thief.contentDocument.createElement('input'));
    palette.addEventListener('focusin', () => field.focus());
    return thief;
  });
  try {
    await workbench.command('Subnet: Run greedy');
    await eventually(() => editor.figure('greedy')).toBe('3.142');
  } finally {
    await frame.evaluate((thief) => thief.remove());
  }
});

test('every tab closes although another editor takes the focus back, as a walkthrough does', async () => {
  const { page, workbench } = editor;
  await editor.openWithPreview(BLIND);
  await page.locator('.quick-input-widget').evaluate((palette) => {
    const text = palette.ownerDocument.querySelector('.editor-instance .monaco-editor [role=textbox]');
    palette.addEventListener('click', () => text.focus(), { capture: true, once: true });
  });
  await workbench.closeAll();
  expect(await page.locator('.tabs-container .tab').count()).toBe(0);
});
