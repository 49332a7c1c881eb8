import { execFileSync } from 'node:child_process';
import { ROOT } from './project.js';

/** Vitest calls this before the tests of the built command, so that they never see an older build. */
export function setup(): void {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { cwd: ROOT, stdio: 'inherit' });
}
