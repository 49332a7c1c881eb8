import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli.mjs', import.meta.url));

/** Runs the built command, under the heap that the limits are meant for. */
export function subnet(args, options = {}) {
  const spawnOptions = { encoding: 'utf8', maxBuffer: 1 << 28, ...options };
  return spawnSync(process.execPath, ['--max-old-space-size=512', CLI, ...args], spawnOptions);
}

export function output(args, input) {
  const { status, stdout, stderr } = subnet(args, { input });
  expect(status, stderr).toBe(0);
  return stdout;
}

export function json(args, input) {
  return JSON.parse(output([...args, '--json'], input));
}
