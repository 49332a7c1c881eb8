import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { CLI, subnet } from '../support/cli.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'subnet-streams-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const inFolder = (name) => path.join(folder, name);
const REPEATED_LINK = 'agent a, b\na -> b\na -> b\n';

/** Closes both pipes before the command has anything to print. */
async function exitCodeWithoutReader(args, input) {
  const child = spawn(process.execPath, [CLI, ...args]);
  child.stdout.destroy();
  child.stderr.destroy();
  child.stdin.end(input);
  const [code] = await once(child, 'close');
  return code;
}

test.each([
  [['check', '-'], 'agent a\na -> b\na -> c', 1],
  [['check', '-', '--json'], 'agent a, b, c\nrequire guarantee 1/2', 1],
  [['format', '-', '--check'], 'agent   a', 1],
  [['run', '-', '--nonsense'], '', 2],
  [['bounds', '-'], REPEATED_LINK, 0],
])('%j keeps its exit code when nobody reads', async (args, input, code) => {
  expect(await exitCodeWithoutReader(args, input)).toBe(code);
});

test('a file is written although the warning before it had no reader', async () => {
  const out = inFolder('links.dot');
  expect(await exitCodeWithoutReader(['export', '-', '--to', 'dot', '--out', out], REPEATED_LINK)).toBe(0);
  expect(fs.readFileSync(out, 'utf8')).toContain('->');
});

fs.writeFileSync(inFolder('plain'), 'kept');
fs.symlinkSync('circle', inFolder('circle'));

test.each([
  ['plain/x', /not a folder/],
  ['missing/x', /no such file or folder/],
  ['circle', /circle\./],
  ['x'.repeat(300), /too long/],
  ['.', /it is a folder/],
])('--out %s gets one clear line', (name, says) => {
  for (const force of [[], ['--force']]) {
    const { status, stderr } = subnet(['export', '-', '--to', 'dot', '--out', inFolder(name), ...force], {
      input: 'agent a',
    });
    expect([status, stderr.trim().split('\n').length]).toEqual([1, 1]);
    expect(stderr).toMatch(says);
  }
  expect(fs.readFileSync(inFolder('plain'), 'utf8')).toBe('kept');
});

test('--out through a link to a file that is not there yet keeps the link', () => {
  fs.symlinkSync('target.dot', inFolder('link.dot'));
  expect(
    subnet(['export', '-', '--to', 'dot', '--out', inFolder('link.dot')], { input: 'agent a' }).status,
  ).toBe(0);
  expect(fs.lstatSync(inFolder('link.dot')).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(inFolder('target.dot'), 'utf8')).toContain('digraph');
});
