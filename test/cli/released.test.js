import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { transformSync } from 'esbuild';
import { parseNetwork, printNetwork, readNetwork } from 'subnet-designer';
import { expect, test } from 'vitest';
import { contentOf, flagsOf, printed } from '../released/surface.js';
import { CLI, output } from '../support/cli.js';

const read = (name) => fs.readFileSync(`test/released/${name}`, 'utf8');
const recorded = (name) => JSON.parse(read(`version-1/${name}.json`));

test.each(Object.entries(recorded('networks')))(
  '%s opens whole, also once printed or formatted',
  (name, content) => {
    const text = read(`version-1/${name}`);
    const { network, diagnostics } = parseNetwork(text);
    expect(diagnostics).toEqual([]);
    for (const each of [
      network,
      readNetwork(printNetwork(network)),
      readNetwork(output(['format', '-'], text)),
    ]) {
      expect(contentOf(each)).toEqual(content);
    }
  },
);

test('a program that uses each export still runs', () => {
  const { code } = transformSync(read('program.ts'), { loader: 'ts' });
  const result = spawnSync(process.execPath, ['--input-type=module'], { input: code, encoding: 'utf8' });
  expect([result.stderr, result.stdout]).toEqual(['', 'as released\n']);
});

test('that program still compiles', () => {
  const result = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'test/released'], {
    encoding: 'utf8',
  });
  expect([result.stdout, result.status]).toEqual(['', 0]);
});

test.each(Object.entries(recorded('flags')))('%s keeps its flags', async (command, flags) => {
  expect(await flagsOf(CLI, command)).toEqual(expect.arrayContaining(flags));
});

test('the editor keeps its commands and settings', () => {
  const { commands, configuration } = JSON.parse(fs.readFileSync('package.json', 'utf8')).contributes;
  expect(commands.map(({ command }) => command)).toEqual(expect.arrayContaining(recorded('editor').commands));
  expect(configuration.properties).toMatchObject(recorded('editor').settings);
});

/** Numbers may differ by rounding, and sentences in their wording. */
function loosely(value) {
  if (typeof value === 'number') return expect.closeTo(value, 6);
  if (value === '') return expect.any(String);
  if (Array.isArray(value)) return value.map(loosely);
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, loosely(part)]));
}

test.each(Object.entries(recorded('json')))('%s keeps its fields', async (command, json) => {
  expect(JSON.parse(await printed(CLI, command.split(' ')))).toMatchObject(loosely(json));
});
