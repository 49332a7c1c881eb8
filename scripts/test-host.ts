import path from 'node:path';
import { runInHost } from './editor/host.js';
import { ROOT } from './project.js';

interface Outcome {
  readonly title: string;
  readonly error?: string;
}

// The same suite that `npm run test:desktop` runs, in the embedded VS Code.
const outcomes = await runInHost<Outcome[]>(path.join(ROOT, 'test', 'host', 'run.cjs'));
for (const { title, error } of outcomes) {
  console.log(error === undefined ? `ok   ${title}` : `FAIL ${title}\n${error}`);
}

const failed = outcomes.filter(({ error }) => error !== undefined).length;
console.log(`host: ${outcomes.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || outcomes.length === 0 ? 1 : 0;
