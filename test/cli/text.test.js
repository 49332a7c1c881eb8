import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { CLI, output, subnet } from '../support/cli.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'subnet-test-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function fileWith(name, content) {
  fs.writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

test('check names the file, the place and the code of each problem', () => {
  const [bad, missing] = [fileWith('bad.subnet', 'agent a\na -> b'), path.join(folder, 'missing.subnet')];
  const { status, stderr } = subnet(['check', bad]);
  expect([status, stderr]).toEqual([
    1,
    `${bad}:2:6: error: Unknown agent b. The nearest name is a. [unknown-name]\n`,
  ]);

  const { diagnostics } = JSON.parse(subnet(['check', missing, bad, '--json']).stdout);
  expect(diagnostics).toMatchObject([
    { file: missing, severity: 'error', code: 'unreadable' },
    { file: bad, line: 2, column: 6, severity: 'error', code: 'unknown-name' },
  ]);
});

// A cycle of seven: its worst case is only known to lie between 2/9 and 1/4.
const SEVEN = 'agent a, b, c, d, e, f, g; a -> b -> c -> d -> e -> f -> g; a -> g';

test.each([
  ['2/9', 0, []],
  ['24%', 1, [{ severity: 'warning', code: 'requirement-undecided', line: 2 }]],
  ['0.3', 1, [{ severity: 'error', code: 'requirement-impossible', line: 2 }]],
])('check is the gate for a requirement of %s', (required, exitCode, diagnostics) => {
  const { status, stdout } = subnet(['check', '-', '--json'], {
    input: `${SEVEN}\nrequire guarantee ${required}`,
  });
  expect(status).toBe(exitCode);
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, diagnostics });
});

test('a warning alone does not fail check', () => {
  expect(subnet(['check', '-'], { input: 'agent a, b; a -> b; a -> b' })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning'),
  });
});

test('format prints, checks and rewrites, and leaves a broken file alone', () => {
  const file = fileWith('messy.subnet', 'AGENT a,b');
  expect(output(['format', file])).toBe('agent a, b\n');
  expect(subnet(['format', file, '--check']).status).toBe(1);
  expect(output(['format', file, '--write'])).toBe('');
  expect(fs.readFileSync(file, 'utf8')).toBe('agent a, b\n');
  expect(subnet(['format', file, '--check']).status).toBe(0);

  const broken = fileWith('broken.subnet', 'agent  a {');
  expect(subnet(['format', broken, '--write']).status).toBe(1);
  expect(fs.readFileSync(broken, 'utf8')).toBe('agent  a {');
});

test.each([
  [[]],
  [['nonsense']],
  [['check']],
  [['check', '-', '--time-limit', 'soon']],
  [['format', '-', '--write']],
])('the wrong call %j exits with 2', (args) => {
  expect(subnet(args, { input: '' })).toMatchObject({ status: 2, stdout: '' });
});

test('--version and --help', () => {
  expect(output(['--version']).trim()).toBe(JSON.parse(fs.readFileSync('package.json', 'utf8')).version);
  expect(output(['--help'])).toMatch(/run.*bounds.*check/s);
});

test.each([
  ['a folder', () => folder, /it is a folder/],
  ['a binary file', () => fileWith('binary', Buffer.from([0x50, 0x4b, 0, 0, 0, 0, 1, 2])), /not text/],
  ['a file past the size limit', () => fileWith('large', '#'.repeat(33 * 1024 * 1024)), /32 MiB/],
])('%s gets one clear line', (_, file, says) => {
  const { status, stderr } = subnet(['run', file()]);
  expect([status, stderr.trim().split('\n').length]).toEqual([1, 1]);
  expect(stderr).toMatch(says);
});

test('a file at the limits, with a statement for each link, runs in a 512 MB heap', () => {
  const lines = [];
  for (let agent = 0; agent < 50_000; agent++) {
    const disks = [0, 1, 2, 3].map((disk) => `disk d${disk} at (${agent}, ${2 * disk}) radius 0.5`);
    lines.push(`agent a${agent} { ${disks.join('; ')} }`);
    for (let seen = Math.max(0, agent - 10); seen < agent; seen++) lines.push(`a${seen} -> a${agent}`);
  }
  expect(output(['run', fileWith('largest.subnet', lines.join('\n'))])).toMatch(
    /^50,000 agents, 499,945 links.*these links +39,270/s,
  );
});

async function ended(child) {
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const [code, signal] = await once(child, 'close');
  return { code, signal, stderr };
}

test('a closed pipe ends quietly', async () => {
  const child = spawn(process.execPath, [
    CLI,
    'format',
    fileWith('long.subnet', '# a comment\n'.repeat(200_000)),
  ]);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended(child)).toEqual({ code: 0, signal: null, stderr: '' });
});

test('Ctrl-C ends quietly', async () => {
  const child = spawn(process.execPath, [CLI, 'run', '-']);
  // More than a pipe holds, so the command is up and reading once this is written.
  child.stdin.write('#'.repeat(1 << 20), () => child.kill('SIGINT'));
  expect(await ended(child)).toEqual({ code: null, signal: 'SIGINT', stderr: '' });
});
