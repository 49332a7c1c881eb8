import { expect, test } from 'vitest';
import { output, subnet } from '../support/cli.js';

test('a schedule shows the optimum, and says when that is not proved', () => {
  const text = `agent a { disk mid at (0, 0) radius 2; disk side at (9, 0) radius 1 }
agent b { disk mid at (0, 0) radius 2 }`;
  const flags = ['export', '-', '--to', 'schedule', '--picks', 'optimum'];
  expect(output(flags, text)).toContain('1,a,side');
  const crowd = output(['generate', 'disks', '--agents', '100']);
  expect(subnet([...flags, '--time-limit', '0.01'], { input: crowd }).stderr).toContain('[not-proved]');
});
