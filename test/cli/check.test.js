import { expect, test } from 'vitest';
import { output, subnet } from '../support/cli.js';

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
