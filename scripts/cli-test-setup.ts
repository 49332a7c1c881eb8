import { execFileSync } from 'node:child_process';
import { findOnPath, installFromApt } from './editor/programs.js';
import { ROOT } from './project.js';

/** Vitest calls this before the tests of the built command, so that they never see an older build. */
export function setup(): void {
  if (!findOnPath('nvim')) installFromApt(['neovim'], 'to test the language server');
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { cwd: ROOT, stdio: 'inherit' });
}
