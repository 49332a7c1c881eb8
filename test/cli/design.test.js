import { expect, test } from 'vitest';
import { referenceCase } from '../support/cases.js';
import { json, output, subnet } from '../support/cli.js';

const { file, expected } = referenceCase('field-50-complete');
const SIX = '# Six agents.\r\nagent a, b, c, d, e, f\r\na -> b # the first link\r\n';

test('--for coverage --links 25 covers as much as full information, and reports on standard error', () => {
  const { status, stdout, stderr } = subnet(['design', file, '--for', 'coverage', '--links', '25']);
  expect(status).toBe(0);
  expect(json(['run', '-'], stdout).greedy.value).toBeGreaterThan(expected.fullInformation.value);
  expect(json(['bounds', '-'], stdout).links).toBeLessThanOrEqual(25);
  expect(stderr).toMatch(
    /Before +After\nGuarantee +1\/2 .*\nLocal guarantee +1\/2 .*\nCoverage +0\.6198 .*\nMean over trials .*\nMean of static picks .*\nLinks +1,225 .*\nRounds +50 /,
  );
  expect(stderr).toMatch(/note: These links are tuned[^]*note: These links are brittle/);
});

test('--for expected beats full information on other trials, and keeps the rates of the links that stay', () => {
  const text = output(['design', file, '--for', 'expected', '--links', '50']);
  const { greedy, links } = json(['stress', '-', '--trials', '300', '--seed', '9'], text);
  expect(links).toHaveLength(50);
  expect(greedy.mean).toBeGreaterThan(1.02 * expected.fullInformation.value);

  const lossy = text.replace(/^.*->.*$/gm, '$& fails 10%');
  const thinned = output(['design', '-', '--for', 'expected', '--existing', '--in-degree', '1'], lossy);
  const statements = thinned.match(/^.*->.*$/gm);
  expect(statements.length).toBeGreaterThan(10);
  expect(statements.filter((line) => !line.endsWith('fails 10%'))).toEqual([]);
});

test('--defaults with --json gives the file, its figures and static picks', () => {
  const text = 'target x, y\nagent a { set x covers x }\nagent b { set x covers x; set y covers y }\n';
  const design = json(['design', '-', '--for', 'expected', '--defaults'], text);
  expect(design).toMatchObject({
    links: [],
    defaults: [
      { agent: 'a', strategy: 'x' },
      { agent: 'b', strategy: 'y' },
    ],
    after: { guarantee: null, expected: { mean: 2 } },
    static: { mean: 2 },
  });
  expect(json(['run', '-'], design.text).protocol.value).toBe(2);
  expect(subnet(['design', '-', '--for', 'local', '--defaults'], text).status).toBe(2);
});

test('--prune keeps every pick, and all that is not a link', () => {
  const text = output(['design', file, '--prune']);
  const { choices } = json(['run', '-'], text).greedy;
  expect(Object.fromEntries(choices.map(({ agent, strategy }) => [agent, strategy]))).toEqual(
    expected.greedy.choices,
  );
  const otherLines = (whole) => whole.split('\n').filter((line) => !line.includes('->'));
  expect(otherLines(text)).toEqual(otherLines(referenceCase('field-50-complete').text));
});

test('--for guarantee keeps comments and line ends', () => {
  const text = output(['design', '-', '--for', 'guarantee', '--rounds', '3'], SIX);
  expect(json(['bounds', '-'], text)).toMatchObject({ links: 6, rounds: 3, guarantee: { lower: 1 / 3 } });
  expect(text).toMatch(/^# Six agents\.\r\n[^]*# the first link\r\n/);
  expect(text).not.toMatch(/[^\r]\n/);
});

test.each(['1/3', '0.33', '33%'])('--reach %s adds to the text', (share) => {
  const text = output(['design', '-', '--reach', share], SIX);
  expect(text.startsWith(SIX)).toBe(true);
  expect(json(['bounds', '-'], text)).toMatchObject({ links: 6, guarantee: { lower: 1 / 3 } });
});

test.each([
  [['--reach', '0.6'], /<stdin>: error: .*more than 1\/2.*\[unreachable\]/],
  [['--prune'], /\[no-strategies\]/],
  [['--for', 'guarantee', '--range', '5'], /a and 5 others have none.*\[no-position\]/],
])('%j is refused, with nothing on standard output', (flags, message) => {
  const result = subnet(['design', '-', ...flags], { input: SIX });
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test.each([
  '--links 3',
  '--for speed',
  '--for coverage --prune',
  '--for coverage --reach 1/3',
  '--prune --reach 1/3',
  '--prune --rounds 3',
  '--for coverage --links 2.5',
  '--for coverage --rounds 0',
  '--prune --existing',
  '--prune --in-degree 2',
  '--for expected --local',
  '--local',
  '--reach 33',
  '--reach 1/0',
])('%s is a wrong call', (flags) => {
  expect(subnet(['design', file, ...flags.split(' ')])).toMatchObject({ status: 2, stdout: '' });
});
