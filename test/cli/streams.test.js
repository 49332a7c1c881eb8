import { spawn, spawnSync } from 'node:child_process';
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

test.each([
  ['generate', 'complete', '--agents', '400', '--disks', '3'],
  ['format', inFolder('long.subnet')],
  ['bounds', inFolder('long.subnet'), '--json'],
])('%s fails when its output is cut short', (...args) => {
  fs.writeFileSync(inFolder('long.subnet'), Array.from({ length: 300 }, (_, k) => `agent a${k}\n`).join(''));
  const script = `trap '' XFSZ; ulimit -f 1; "$@" > "$0"`;
  const { status, stderr } = spawnSync('sh', ['-c', script, inFolder('cut'), process.execPath, CLI, ...args]);
  expect(status).toBe(1);
  expect(String(stderr)).toMatch(/^subnet: error: Cannot write the output/);
});

test.each([0o600, 0o666, 0o755])('format --write keeps the mode %i and the owner', (mode) => {
  const file = inFolder(`mode-${mode}.subnet`);
  fs.writeFileSync(file, 'agent   a\n');
  fs.chmodSync(file, mode);
  // Only root can give a file away.
  const owner = process.getuid() === 0 ? 1234 : process.getuid();
  fs.chownSync(file, owner, process.getgid());
  expect(subnet(['format', file, '--write']).status).toBe(0);
  const after = fs.statSync(file);
  expect([fs.readFileSync(file, 'utf8'), after.mode & 0o777, after.uid]).toEqual(['agent a\n', mode, owner]);
});

test('format --write reaches every name of a file', () => {
  fs.writeFileSync(inFolder('first.subnet'), 'agent   a\n');
  fs.linkSync(inFolder('first.subnet'), inFolder('second.subnet'));
  subnet(['format', inFolder('first.subnet'), '--write']);
  expect(fs.readFileSync(inFolder('second.subnet'), 'utf8')).toBe('agent a\n');
});

test('a name cannot turn a line round, and stays whole in JSON and in files', () => {
  const name = 'a\u202Eb\u2066';
  const input = `agent "${name}" { disk d at (0, 0) radius 1 }\n`;
  const printed = (...args) => subnet(args, { input }).stdout;
  expect(printed('run', '-') + printed('run', '-', '--json')).not.toMatch(/\p{Bidi_Control}/u);
  expect(JSON.parse(printed('run', '-', '--json')).greedy.choices[0].agent).toBe(name);
  expect(printed('format', '-')).toBe(input);
  expect(subnet(['check', `${name}.subnet`]).stderr).toMatch(/^a\uFFFDb\uFFFD\.subnet:/);
});
