import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';

/** Resident memory of this extension host, and of the process that holds its server's workers. */
export function megabytesWithWorkers(): number {
  const table = execFileSync('ps', ['-A', '-ww', '-o', 'ppid=,rss=,args='], { encoding: 'utf8' });
  const workerKilobytes = table.split('\n').flatMap((line) => {
    const [parent, kilobytes] = line.trim().split(/\s+/, 2).map(Number);
    return parent === process.pid && line.endsWith('background.mjs') ? kilobytes : [];
  });
  assert.equal(workerKilobytes.length, 1, 'The workers have no process of their own.');
  return process.memoryUsage.rss() / 2 ** 20 + workerKilobytes[0] / 2 ** 10;
}
