import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { json, output, subnet } from '../support/cli.js';

// Only a and b can cover one place.
const RIVALS = `require local guarantee 1/2
agent a { disk d at (0, 0) radius 1 }
agent b { disk d at (1, 0) radius 1 }
agent c { disk d at (9, 0) radius 1 }
`;

test('check fails until the rivals are linked, and names them', () => {
  const { status, stdout } = subnet(['check', '-', '--json'], { input: RIVALS });
  expect(status).toBe(1);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    {
      code: 'local-requirement-not-shown',
      severity: 'error',
      line: 1,
      message: expect.stringContaining('a and b'),
    },
  ]);
  expect(output(['check', '-'], `${RIVALS}a -> b`)).toMatch(/local guarantee of 1\/2 is met/);
});

test('a file may hold both requirements, and each is judged', () => {
  const { status, stdout, stderr } = subnet(['check', '-'], {
    input: `${RIVALS}a -> b\nrequire guarantee 1/2`,
  });
  expect(status).toBe(1);
  expect(stdout).toMatch(/local guarantee of 1\/2 is met/);
  expect(stderr).toMatch(/:6:1: error: .*requirement-impossible/);
});

test('an image that cannot be shown is a warning on its path', () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'subnet-check-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  fs.mkdirSync(path.join(root, 'site'));
  for (const name of ['above.svg', 'site/plan.svg']) fs.writeFileSync(path.join(root, name), '<svg/>');
  const files = ['plan.svg', 'lost.svg', '../above.svg'].map((image, index) => {
    const file = path.join(root, 'site', `${index}.subnet`);
    fs.writeFileSync(file, `image "${image}" rect (0, 0) (1, 1)`);
    return file;
  });
  expect(json(['check', ...files]).diagnostics).toMatchObject([
    { file: files[1], severity: 'warning', code: 'image-missing', column: 7, endColumn: 17 },
    { file: files[2], severity: 'warning', code: 'image-path' },
  ]);
});
