import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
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

/** Debian 12 has Neovim 0.7, which lacks the function that the manual's set-up calls. */
const OLD_NEOVIM = `vim.lsp.start = vim.lsp.start or function(config)
  vim.lsp.buf_attach_client(0, vim.lsp.start_client(config))
end
`;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'subnet-lsp-'));
let got;

beforeAll(() => {
  const neovim = findOnPath('nvim');
  expect(neovim, 'This test needs Neovim 0.7 or later on the PATH.').toBeDefined();
  fs.writeFileSync(path.join(folder, 'net.subnet'), TEXT);
  // The set-up is the manual's own.
  const manual = fs.readFileSync(new URL('../../docs/editor.md', import.meta.url), 'utf8');
  fs.writeFileSync(path.join(folder, 'init.lua'), OLD_NEOVIM + /```lua\n(.*?)```/s.exec(manual)[1]);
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

test('the server refuses what is malformed or out of turn, and goes on', async () => {
  const frame = (message, length) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    return `Content-Length: ${length ?? body.length}\r\n\r\n${body}`;
  };
  const initialize = { method: 'initialize', params: { processId: null, capabilities: {} } };
  const input = [
    frame({ id: 1, method: 'textDocument/hover' }),
    ...['many', -1, 5].map((length) => frame({ id: 9, ...initialize }, length)),
    frame({ id: 2, ...initialize }, 99999),
    frame({ id: 3, ...initialize }),
    frame({ id: 4, method: 'shutdown' }),
    frame({ id: 5, method: 'textDocument/hover' }),
  ].join('');
  const server = spawn(process.execPath, [CLI, 'lsp']);
  let output = '';
  server.stdout.on('data', (chunk) => (output += chunk));
  server.stdin.write(input);
  const bodies = () => output.split(/Content-Length: \d+/).slice(1);
  await expect.poll(() => bodies().map((body) => JSON.parse(body)), { timeout: 60_000 }).toHaveLength(8);
  server.stdin.end();
  const [status] = await once(server, 'close');

  const replies = bodies().map((body) => JSON.parse(body));
  const codesOf = (id) =>
    replies.filter((reply) => reply.id === id).map(({ error }) => error?.code ?? 'done');
  expect([1, 2, 3, 4, 5, 9].map(codesOf)).toEqual([[-32002], ['done'], [-32600], ['done'], [-32600], []]);
  expect(codesOf(null)).toEqual([-32700, -32700, -32700]);
  expect(status).toBe(0);
});
