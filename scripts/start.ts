import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { openOnDesktop } from './editor/desktop.js';
import { findOnPath } from './editor/programs.js';
import { addressOf, startServer } from './editor/server.js';
import { ROOT, VSIX } from './project.js';

const EXAMPLES = path.join(ROOT, 'examples');
const EXAMPLE = path.join(EXAMPLES, 'museum.subnet');

async function openEmbedded(): Promise<void> {
  const server = await startServer({ vsix: VSIX, args: ['--disable-workspace-trust'] });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => void server.stop());
  console.log(`\nOpen VS Code in a browser:\n\n  ${addressOf(server, EXAMPLES, { openFile: EXAMPLE })}\n`);
  console.log(
    `Password: ${server.password}\nThen click "Run greedy" above the first line. Ctrl-C stops the server.`,
  );
}

console.log(`\n$ subnet run ${path.relative(ROOT, EXAMPLE)}\n`);
execFileSync(process.execPath, [path.join(ROOT, 'dist', 'cli.mjs'), 'run', EXAMPLE], { stdio: 'inherit' });

const code = findOnPath('code');
if (code) openOnDesktop(code, [EXAMPLES, EXAMPLE]);
else await openEmbedded();
