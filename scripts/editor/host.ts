import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { ROOT } from '../project.js';
import { signIn } from './browser.js';
import { addressOf, startServer } from './server.js';

/**
 * Runs a module's `run()` in the extension host of the embedded VS Code, beside the built extension.
 * The module answers by writing JSON to the file that SUBNET_RESULT names.
 */
export async function runInHost<Result>(module: string, seconds = 300): Promise<Result> {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'subnet-result-'));
  const file = path.join(scratch, 'result.json');
  // Without the smoke-test driver, the server ignores the two paths below.
  const args = ['--disable-workspace-trust', '--vscode-option', 'enable-smoke-test-driver'];
  const server = await startServer({ args, env: { SUBNET_RESULT: file } });
  const { browser, page } = await signIn(server);
  try {
    // The workbench calls these as a test run logs, and when it ends.
    let log = '';
    let hasEnded = false;
    await page.exposeFunction(
      'codeAutomationLog',
      (_level: string, parts: unknown) => (log += `${JSON.stringify(parts)}\n`),
    );
    await page.exposeFunction('codeAutomationExit', () => (hasEnded = true));
    const payload = { extensionDevelopmentPath: ROOT, extensionTestsPath: module };
    await page.goto(addressOf(server, path.join(server.home, 'workspace'), payload));
    for (const end = Date.now() + seconds * 1000; Date.now() < end; await delay(250)) {
      const isOver = hasEnded || !browser.isConnected();
      // The line end shows that the file is whole.
      const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
      if (text.endsWith('\n')) return JSON.parse(text) as Result;
      if (isOver) break;
    }
    throw new Error(`${module} gave no result.\n${log}`);
  } finally {
    await browser.close();
    await server.stop();
    fs.rmSync(scratch, { recursive: true });
  }
}
