import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BLIND, eventually, useWorkbench } from './workbench.js';

const editor = useWorkbench({ 'pair.dot': 'digraph { a -> b }' });

const tab = (name) => editor.page.locator('.tabs-container .tab').getByText(name, { exact: true });
// VS Code holds a restored preview's document for some minutes, so earlier files may still have problems.
const imageProblems = () =>
  editor.page.locator('.markers-panel .marker-message-line', { hasText: 'image-' }).allTextContents();
const svgOf = (colour) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 4"><rect width="8" height="4" fill="${colour}"/></svg>`;

async function linkTheBlind() {
  await editor.workbench.goTo(9);
  await editor.page.keyboard.insertText('a -> b');
  await eventually(() => editor.figure('greedy')).toBe('3.927');
}

test('the buttons of the walkthrough act on the open file', async () => {
  const { page, workbench } = editor;
  // A walkthrough has a webview too, and the editor's first webview must load alone.
  await editor.openWithPreview('agent a\n');
  await editor.open(BLIND);
  await workbench.command('Welcome: Open Walkthrough...');
  await workbench.choose('Get Started with Subnet Designer');
  const press = async (step, button) => {
    const section = page.locator(`.getting-started-step[data-step-id$="#${step}"]`);
    if (!(await section.getAttribute('class')).includes('expanded')) await section.click();
    await section.getByRole('button', { name: button, exact: true }).click();
  };

  await press('run', 'Run greedy');
  await eventually(() => editor.figure('greedy')).toBe('3.142');
  await page.locator('[data-done-step-id$="#open"].complete').waitFor();

  // The worst case opens as a file of its own, with other values.
  await press('guarantee', 'Show worst case');
  await page.locator('.quick-input-title', { hasText: 'Show worst case' }).waitFor();
  await page.locator('.quick-input-list .monaco-list-row').first().dispatchEvent('click');
  await page.locator('.tabs-container .tab', { hasText: 'Preview Untitled' }).waitFor();
  await page.locator('.tabs-container .tab', { hasText: 'Welcome' }).click();

  await press('stress', 'Stress test');
  await editor.notification('The mean is 3.142');
  await press('design', 'Design links');
  await page.locator('.quick-input-title', { hasText: 'Design links' }).waitFor();
  await page.keyboard.press('Escape');
});

test('a preview follows its network through a first save, a Save As and a rename', async () => {
  const { page, workbench } = editor;
  await workbench.closeAll();
  await workbench.command('Subnet: New network');
  await workbench.choose('blank');
  await tab('Preview Untitled-1').waitFor();
  await workbench.goTo(1);
  await page.keyboard.insertText(BLIND);
  await eventually(() => editor.figure('greedy')).toBe('3.142');

  await workbench.command('File: Save');
  await editor.chooseFile('first.subnet');
  await tab('Preview first.subnet').waitFor();
  await workbench.command('File: Save As...');
  await editor.chooseFile('second.subnet');
  await tab('Preview second.subnet').waitFor();

  await workbench.command('File: Reveal Active File in Explorer View');
  await page
    .locator('.explorer-folders-view .monaco-list-row.focused', { hasText: 'second.subnet' })
    .waitFor();
  await page.keyboard.press('F2');
  await page.locator('.explorer-folders-view input').fill('third.subnet');
  await page.keyboard.press('Enter');
  await tab('Preview third.subnet').waitFor();
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await linkTheBlind();
});

test('the preview of a file that has only ever had errors outlasts a reload', async () => {
  const { workbench, preview } = editor;
  const status = () => preview.getByRole('status').first().textContent();
  await editor.open('agent a\na -> b\n');
  await workbench.command('Subnet: Open preview');
  await eventually(status).toContain('Line 2');
  await Promise.all([editor.page.waitForEvent('load'), workbench.command('Developer: Reload Window')]);
  await eventually(status).toContain('Line 2');
});

test('an export writes through a symbolic link', async () => {
  const { workbench } = editor;
  fs.writeFileSync(editor.fileOf('target.dot'), 'stale');
  fs.symlinkSync('target.dot', editor.fileOf('link.dot'));
  await editor.open(BLIND);
  await workbench.command('Subnet: Export');
  await workbench.choose('DOT');
  await editor.chooseFile('link.dot');
  await editor.page.locator('.quick-input-widget').getByText('already exists').waitFor();
  await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await editor.notification('Saved link.dot');
  expect(fs.lstatSync(editor.fileOf('link.dot')).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(editor.fileOf('target.dot'), 'utf8')).toContain('->');
});

test("an export does not propose the name of the network's own plan", async () => {
  const { workbench } = editor;
  fs.writeFileSync(editor.fileOf('hall.svg'), svgOf('white'));
  fs.writeFileSync(editor.fileOf('hall.subnet'), `image "hall.svg" rect (0, 0) (8, 4)\n${BLIND}`);
  await workbench.openOnly('hall.subnet');
  await workbench.command('Subnet: Export');
  await workbench.choose('SVG');
  await eventually(() => workbench.promptBox.inputValue()).toBe(editor.fileOf('hall-export.svg'));
  await workbench.promptBox.press('Escape');
});

test.each([
  ['at its start', ''],
  ['past where the editor looks', `${'# '.padEnd(99, 'x')}\n`.repeat(1000)],
])('a Windows-1252 file reads as the command reads it, with its accents %s', async (_, padding) => {
  const line = 'agent "Sørensen", "à côté", "più", "señal"';
  await editor.open(Buffer.from(`${padding}${line}`, 'latin1'));
  await editor.workbench.goTo(padding.split('\n').length);
  await eventually(editor.text).toContain(line);
});

test('the plan image is a warning until it is there, is redrawn when it changes, and stays in the workspace', async () => {
  const { workbench, preview } = editor;
  const shown = async () => {
    const url = await preview.locator('.pane image[href]').first().getAttribute('href');
    return Buffer.from(url.split(',')[1], 'base64').toString();
  };
  const withImage = (path) => `image "${path}" rect (-2, -2) (6, 2)\n${BLIND}`;
  await editor.openWithPreview(withImage('plan [1].svg'));
  await workbench.command('View: Focus Problems (Errors, Warnings, Infos)');
  await eventually(imageProblems).toEqual([expect.stringContaining('there is no file plan [1].svg')]);
  for (const colour of ['red', 'blue']) {
    fs.writeFileSync(editor.fileOf('plan [1].svg'), svgOf(colour));
    await eventually(shown).toBe(svgOf(colour));
  }
  await eventually(imageProblems).toEqual([]);

  fs.writeFileSync(editor.fileOf('../outside.svg'), svgOf('green'));
  fs.symlinkSync('../outside.svg', editor.fileOf('linked.svg'));
  fs.writeFileSync(editor.fileOf('huge.png'), Buffer.alloc(9 * 1024 * 1024));
  for (const [path, warning] of [
    ['../outside.svg', 'must lie in'],
    ['huge.png', 'over the limit'],
    ['linked.svg', 'must lie in'],
  ]) {
    await editor.open(withImage(path));
    await eventually(imageProblems).toEqual([expect.stringContaining(warning)]);
  }
  await workbench.command('View: Toggle Panel Visibility');
});

test('the page of the extension has no broken picture or dead link, and the manual opens', async () => {
  const { page, workbench, preview: webview } = editor;
  await workbench.closeAll();
  await workbench.command('View: Show Extensions');
  await page.locator('.extension-list-item', { hasText: 'Subnet Designer' }).first().click();
  await webview.getByText('Subnet: Open manual').first().waitFor();
  expect(await webview.locator('img').count()).toBe(0);
  expect(await webview.locator('a:not([href^="https:"], [href^="#"], #scroll-to-top)').count()).toBe(0);

  await editor.open(BLIND);
  await workbench.command('Subnet: Open manual');
  await workbench.choose('The editor');
  await webview.getByRole('heading', { name: 'Other editors' }).waitFor();
  await workbench.command('Subnet: Stress test');
  await editor.notification('The mean is 3.142');
});

test('an import works in a workspace with no folder', async () => {
  const { page, workbench } = editor;
  fs.writeFileSync(editor.fileOf('empty.code-workspace'), '{ "folders": [] }');
  await workbench.closeAll();
  const address = new URL(page.url());
  address.search = new URLSearchParams({ workspace: editor.fileOf('empty.code-workspace') });
  await page.goto(address.href);
  await editor.open('');
  await workbench.command('Subnet: Import graph');
  await editor.chooseFile('pair.dot');
  await eventually(() => editor.figure('guarantee')).toBe('1/2');
});
