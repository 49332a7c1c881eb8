import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { referenceCase } from '../support/cases.js';
import { BLIND, eventually, useWorkbench } from './workbench.js';

const editor = useWorkbench({ 'fan.dot': 'digraph { a -> b; a -> c; a -> d }' }, { inBrowser: true });

/** Our web workers of one role, among all that the browser runs. */
async function workersOf(role) {
  const workers = editor.page.workers();
  const names = await Promise.all(workers.map((worker) => worker.evaluate(() => self.name).catch(() => '')));
  return workers.filter((_, index) => names[index].endsWith(`subnet-${role}`));
}

// Nothing has activated the extension yet, and without these files nothing of it can run on Node.
beforeAll(() => {
  const installed = path.join(editor.workbench.folder, '..', 'extensions');
  const folder = fs.readdirSync(installed).find((name) => name.startsWith('subnet-designer'));
  const dist = path.join(installed, folder, 'dist');
  const scripts = fs.readdirSync(dist).filter((file) => /\.[cm]js$/.test(file));
  expect(scripts).toContain('extension.cjs');
  for (const script of scripts) fs.rmSync(path.join(dist, script));
});

test('diagnostics and hovers come from a server in a web worker', async () => {
  await editor.open(BLIND);
  await editor.page.locator('.squiggly-hint').waitFor({ state: 'attached' });
  await editor.workbench.goTo(3, 7);
  await editor.workbench.command('Show or Focus Hover');
  await eventually(() => editor.page.locator('.monaco-hover:visible').textContent()).toMatch(/truly adds 0/);
  expect(await workersOf('server')).toHaveLength(1);
  expect((await workersOf('jobs')).length).toBeGreaterThan(0);
});

test('Run greedy and the optimum show in the preview', async () => {
  const { text, expected } = referenceCase('field-50-p10');
  await editor.open(text);
  await editor.workbench.command('Subnet: Run greedy');
  await eventually(() => editor.figure('greedy').then(Number)).toBeCloseTo(expected.greedy.value, 3);
  await editor.workbench.command('Subnet: Find optimum');
  await editor.notification(/The optimum is [\d.]+\. /);
});

test('HiGHS runs: a five-cycle gets the bound of its fractional cover', async () => {
  await editor.open('agent a, b, c, d, e\na -> b -> c -> d -> e\na -> e\n');
  await editor.workbench.goTo(3, 4);
  await eventually(() => editor.workbench.guarantee.textContent()).toMatch(/worst case (exact|at most)/);
  await editor.workbench.command('Show or Focus Hover');
  await eventually(() => editor.page.locator('.monaco-hover:visible').textContent()).toMatch(
    /2\/7.{0,9}Fractional/,
  );
});

test('a design is applied, and put under stress', async () => {
  const { workbench } = editor;
  await editor.open(BLIND);
  await workbench.command('Subnet: Design links');
  await workbench.choose('Most coverage, in the mean');
  await workbench.answer('The most links', '1');
  await workbench.choose('Design');
  await editor.dialog().getByRole('button', { name: 'Apply' }).click();
  await eventually(editor.text).toBe(BLIND.replace('b -> c', 'a -> b'));
  await workbench.command('Subnet: Stress test');
  await editor.notification('The mean is 3.927');
});

test('a graph is imported, and exported as a picture that ELK lays out', async () => {
  const { workbench } = editor;
  await editor.open('');
  await workbench.command('Subnet: Import graph');
  await editor.chooseFile('fan.dot');
  await eventually(() => editor.figure('guarantee')).toBe('1/3');

  await workbench.command('Subnet: Export');
  await workbench.choose('SVG');
  await editor.chooseFile('fan.svg');
  await editor.notification('Saved fan.svg');
  expect(fs.readFileSync(editor.fileOf('fan.svg'), 'utf8').match(/data-link=/g)).toHaveLength(3);
});

test('a server that crashes comes back with its preview, and says so once', async () => {
  await editor.openWithPreview(BLIND);
  await editor.workbench.command('Notifications: Clear All Notifications');
  for (const [line, value] of [
    ['a -> b', '3.927'],
    ['\nagent z { disk far at (4, 0) radius 1 }', '6.283'],
  ]) {
    const [server] = await workersOf('server');
    const ended = new Promise((resolve) => server.once('close', resolve));
    await server.evaluate(() => void setTimeout(() => reportError(new Error('A fault for the test.'))));
    await ended;
    await editor.workbench.goTo(9, 99);
    await editor.page.keyboard.insertText(line);
    await eventually(() => editor.figure('greedy')).toBe(value);
  }
  await editor.workbench.command('Notifications: Show Notifications');
  const notices = editor.page.locator('.notifications-center .notification-list-item-message');
  await eventually(() => notices.allTextContents()).toEqual([
    expect.stringContaining('The language server stopped'),
  ]);
});
