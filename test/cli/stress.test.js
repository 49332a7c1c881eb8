import { expect, test } from 'vitest';
import { referenceCase } from '../support/cases.js';
import { json, output, subnet } from '../support/cli.js';

const PAIR = `target near weight 5; target far weight 3
agent a { set one covers near }
agent "b 2" { set one covers near; set two covers far }
a -> "b 2" fails 50%
`;

test('--json names the links and agents', () => {
  const result = json(['stress', '-', '--trials', '1000', '--seed', '4'], PAIR);
  expect(result).toMatchObject({
    version: 1,
    trials: 1000,
    seed: 4,
    greedy: { mean: expect.closeTo(6.5, 0), p5: 5, p95: 8 },
    fullInformation: { mean: 8, error: 0 },
    noLinks: { mean: 5 },
    links: [{ from: 'a', to: 'b 2', worth: expect.closeTo(result.greedy.mean - 5, 9) }],
  });
  expect(result.agents.map(({ agent }) => agent).sort()).toEqual(['a', 'b 2']);
});

test('the text has the four means and the ten best links, from worker threads', () => {
  const text = output(['stress', referenceCase('field-50-p10').file, '--trials', '600']);
  expect(text).toMatch(
    /600 trials, seed 1 .*\nThese links +0\.\d+ ± .*\nStatic picks .*\nFull information .*\nNo links /,
  );
  expect(text).toMatch(/Link +Worth\n(a\d+ -> a\d+ .*\n){10}and \d+ more/);
});

test.each(['--trials 0', '--trials 1000001', '--trials 2.5', '--seed x'])('%s is a wrong call', (flags) => {
  expect(subnet(['stress', '-', ...flags.split(' ')], { input: PAIR })).toMatchObject({
    status: 2,
    stdout: '',
  });
});

test('a file without strategies is refused', () => {
  const stderr = expect.stringMatching(/<stdin>: error: .*\[no-strategies\]/);
  expect(subnet(['stress', '-'], { input: 'agent a, b' })).toMatchObject({ status: 1, stdout: '', stderr });
});
