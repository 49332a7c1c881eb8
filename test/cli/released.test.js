import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { transformSync } from 'esbuild';
import { parseNetwork, printNetwork, readNetwork } from 'subnet-designer';
import { expect, test } from 'vitest';
import { contentOf, flagsOf, printed } from '../released/surface.js';
import { CLI, output } from '../support/cli.js';

const VERSIONS = fs.readdirSync('test/released').filter((name) => name.startsWith('version-'));

const read = (version, name) => fs.readFileSync(`test/released/${version}/${name}`, 'utf8');
const recorded = (version, name) => JSON.parse(read(version, `${name}.json`));
const entriesOf = (name) =>
  VERSIONS.flatMap((version) => Object.entries(recorded(version, name)).map((entry) => [version, ...entry]));

test.each(entriesOf('networks'))(
  '%s: %s opens whole, also once printed or formatted',
  (version, name, content) => {
    const text = read(version, name);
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

test.each(VERSIONS)('a program that uses each export of %s still runs', (version) => {
  const { code } = transformSync(read(version, 'program.ts'), { loader: 'ts' });
  const result = spawnSync(process.execPath, ['--input-type=module'], { input: code, encoding: 'utf8' });
  expect([result.stderr, result.stdout]).toEqual(['', 'as released\n']);
});

test('those programs still compile', () => {
  const result = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'test/released'], {
    encoding: 'utf8',
  });
  expect([result.stdout, result.status]).toEqual(['', 0]);
});

test.concurrent.each(entriesOf('flags'))('%s: %s keeps its flags', async (_, command, flags) => {
  expect(await flagsOf(CLI, command)).toEqual(expect.arrayContaining(flags));
});

test.each(VERSIONS)('the editor keeps the commands and settings of %s', (version) => {
  const { commands, configuration } = JSON.parse(fs.readFileSync('package.json', 'utf8')).contributes;
  const released = recorded(version, 'editor');
  expect(commands.map(({ command }) => command)).toEqual(expect.arrayContaining(released.commands));
  expect(configuration.properties).toMatchObject(released.settings);
});

/** Numbers may differ by rounding, and sentences in their wording. */
function loosely(value) {
  if (typeof value === 'number') return expect.closeTo(value, 6);
  if (value === '') return expect.any(String);
  if (Array.isArray(value)) return value.map(loosely);
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, loosely(part)]));
}

test.each(entriesOf('json'))('%s: %s keeps its fields', async (_, command, json) => {
  expect(JSON.parse(await printed(CLI, command.split(' ')))).toMatchObject(loosely(json));
});
