import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findOnPath } from '../../scripts/editor/programs.ts';
import { CLI, json } from '../support/cli.js';

const TEXT = `agent north { disk d at (0, 0) radius 1 }
agent south   { disk d at (0, 0) radius 2 }
north -> soutth
`;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'subnet-lsp-'));
let got;

beforeAll(() => {
  const neovim = findOnPath('nvim');
  expect(neovim, 'This test needs Neovim 0.7 or later on the PATH.').toBeDefined();
  fs.writeFileSync(path.join(folder, 'net.subnet'), TEXT);
  // The set-up is the manual's own.
  const manual = fs.readFileSync(new URL('../../docs/editor.md', import.meta.url), 'utf8');
  fs.writeFileSync(path.join(folder, 'init.lua'), /```lua\n(.*?)```/s.exec(manual)[1]);
  fs.symlinkSync(CLI, path.join(folder, 'subnet'));
  fs.copyFileSync(new URL('neovim.lua', import.meta.url), path.join(folder, 'drive.lua'));
  const homes = { XDG_CACHE_HOME: folder, XDG_DATA_HOME: folder, XDG_STATE_HOME: folder };
  const env = { ...process.env, ...homes, PATH: `${folder}${path.delimiter}${process.env.PATH}` };
  const args = ['--headless', '-u', 'init.lua', '-i', 'NONE', '-n', 'net.subnet', '-c', 'luafile drive.lua'];
  got = JSON.parse(execFileSync(neovim, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' }));
  expect(got.problem).toBeUndefined();
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

test('Neovim gets a diagnostic, and its quick fix clears it', () => {
  expect(got.fixed).toBe(TEXT.replace('soutth', 'south').trim());
});

test('Neovim gets hovers with results, completions and semantic tokens', () => {
  expect(got.hover.replaceAll('\\', '')).toContain((3 * Math.PI).toFixed(3));
  expect(got.completions).toContain('south');
  expect(got.tokens.slice(0, 4)).toEqual(['keyword', 'class', 'keyword', 'method']);
});

test('Neovim renames and formats', () => {
  expect(got.renamed).toMatch(/^agent "é 🦉" \{.*^agent south \{.*^"é 🦉" -> south$/msu);
});

test('the quick fix that adds links meets the requirement in Neovim', () => {
  expect(json(['bounds', '-'], got.linked).guarantee.lower).toBe(0.5);
});
