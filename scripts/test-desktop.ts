import path from 'node:path';
import { runTests } from '@vscode/test-electron';
import { ROOT } from './project.js';

await runTests({
  extensionDevelopmentPath: ROOT,
  extensionTestsPath: path.join(ROOT, 'test', 'host', 'run.cjs'),
  launchArgs: ['--disable-extensions'],
});
