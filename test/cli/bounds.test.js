import { expect, test } from 'vitest';
import { referenceCase } from '../support/cases.js';
import { json, output, subnet } from '../support/cli.js';
import { randomDag } from '../support/graphs.js';

const PAIRS = 'agent __proto__, b, c, d\n__proto__ -> b\nc -> d\n';

test('bounds prints its tables, promises apart from worst cases', () => {
  const text = output(['bounds', referenceCase('bipartite-gap').file]);
  expect(text).toMatch(/^8 agents, 13 links, 5 rounds/);
  expect(text).toMatch(
    /Every objective[^]*Fractional clique cover +1\/5 +20%[^]*Some objective[^]*Greedy colouring +5\/8/,
  );
  expect(text).toMatch(/exact worst case/);
});

test("its JSON names agents in each bound's certificate", () => {
  const report = json(['bounds', '-'], PAIRS);
  expect(report).toMatchObject({ version: 1, agents: 4, links: 2, rounds: 2, settled: true });
  expect(report.guarantee).toEqual({ lower: 1 / 3, upper: 1 / 3 });
  const certificateOf = (id) => report.bounds.find((bound) => bound.id === id).certificate;
  expect(certificateOf('independence')).toEqual({
    kind: 'independent-set',
    agents: ['__proto__', 'c'],
    watcher: 'b',
  });
  expect(certificateOf('fractional-cover').cliques).toContainEqual({ agents: ['c', 'd'], weight: 1 });
});

test('it reports an unmet requirement and still succeeds', () => {
  const { status, stderr } = subnet(['bounds', '-'], { input: `${PAIRS}require guarantee 1/2` });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/impossible.*\[requirement-impossible\]/)]);
});

test('it says when the time limit cut its searches short', () => {
  const { sees } = randomDag(300, 0.5, 1);
  const lines = sees.flatMap((seen, agent) => [
    `agent ${agent}`,
    ...seen.map((other) => `${other} -> ${agent}`),
  ]);
  expect(output(['bounds', '-', '--time-limit', '0.3'], lines.join('\n'))).toMatch(/cut short/);
});

test.each([
  ['chromatic', 2 / 8],
  ['greedy-coloring', 5 / 8],
  ['independence', 1 / 5],
])('witness --bound %s runs to that bound', (id, ratio) => {
  const { file } = referenceCase('bipartite-gap');
  const { greedy, optimum } = json(['run', '-', '--optimum'], output(['witness', file, '--bound', id]));
  expect(greedy.value / optimum.upper).toBe(ratio);
});

test('a lower bound has no witness', () => {
  expect(subnet(['witness', '-', '--bound', 'clique'], { input: PAIRS }).status).toBe(2);
});

const RIVALS = `target vault\nset guard covers vault\nagent a { use guard }\nagent b { use guard }\nagent c, d, e\n`;

test('bounds gives the local guarantee of a file with strategies, beside that for any objective', () => {
  expect(json(['bounds', '-'], RIVALS).localGuarantee).toEqual({
    lower: 1 / 3,
    blind: { lower: 2, upper: 2 },
    agents: ['a', 'b'],
    target: 'vault',
    settled: true,
  });
  expect(output(['bounds', '-'], RIVALS)).toMatch(
    /a and b can both cover target vault[^]*Any objective.*1\/5.*\nThese strategies.*1\/3/,
  );
  expect(json(['bounds', '-'], PAIRS)).not.toHaveProperty('localGuarantee');
});

test('it warns, at its line, of a local requirement that is not shown', () => {
  const { status, stderr } = subnet(['bounds', '-'], { input: `${RIVALS}require local guarantee 1/2` });
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^<stdin>:6:1: warning.*\[local-requirement-not-shown\]/),
  ]);
});
