import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';

const [onFile, ownObjective] = [
  ...fs.readFileSync('docs/command-line.md', 'utf8').matchAll(/```js\n(.*?)```/gs),
].map(([, code]) => code);
const printed = (code) =>
  execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
    encoding: 'utf8',
    env: { NO_COLOR: '1' },
  });

test("the manual's examples run", () => {
  const [share, promise] = printed(onFile.replace('hall.subnet', 'test/cases/half-is-tight.subnet'))
    .split(' ')
    .map(Number);
  expect([share, promise]).toEqual([expect.closeTo(0.5), 0.5]);
  expect(Number(printed(`${ownObjective} console.log(run.value)`))).toBeCloseTo(Math.sqrt(16 + 7));
});
