import { describe, expect, it } from 'vitest';
import { randomField } from '../../src/experiments/random-field.js';
import { withLinks } from '../../src/model/linked.js';
import { seededRandom } from '../../src/model/random.js';
import { referenceCase } from '../support/cases.js';
import { json, output, subnet } from '../support/cli.js';

const BLIND_PAIR = `
target road weight 3
target yard weight 2
agent gate { set near covers road; set same covers road; set far covers yard }
agent "<shed>" { set near covers road }
agent idle
`;

describe('subnet run', () => {
  it('prints picks, gains, ties, values, the share and the guarantee', () => {
    const text = output(['run', '-'], BLIND_PAIR);
    expect(text).toMatch(/^gate +near +3 +3 +same$/m);
    expect(text).toMatch(/^<shed> +near +3 +0$/m);
    expect(text).toMatch(/^idle +- +0 +0$/m);
    expect(text).toMatch(/^Optimum +3 to 5$/m);
    expect(text).toContain('In this file greedy gets at least 60% of the optimum.');
    expect(text).toContain('at least 1/3 of the optimum for every objective');
  });

  it('adds the optimal picks with --optimum', () => {
    const text = output(['run', '-', '--optimum'], BLIND_PAIR);
    expect(text).toMatch(/^gate +near +3 +3 +far +same$/m);
    expect(text).toContain('In this file greedy gets 60% of the optimum.');
    expect(json(['run', '-', '--optimum'], BLIND_PAIR).optimum).toEqual({
      lower: 5,
      upper: 5,
      proved: true,
      choices: [
        { agent: 'gate', strategy: 'far' },
        { agent: '<shed>', strategy: 'near' },
        { agent: 'idle', strategy: null },
      ],
    });
  });

  it('prints the JSON of the contract', () => {
    const choices = [
      { agent: 'gate', strategy: 'near', seenGain: 3, trueGain: 3, tieCount: 1, ties: ['same'] },
      { agent: '<shed>', strategy: 'near', seenGain: 3, trueGain: 0, tieCount: 0, ties: [] },
      { agent: 'idle', strategy: null, seenGain: 0, trueGain: 0, tieCount: 0, ties: [] },
    ];
    expect(json(['run', '-'], BLIND_PAIR)).toEqual({
      version: 1,
      objective: 'targets',
      fixedValue: 0,
      greedy: { value: 3, choices },
      fullInformation: { value: 3, choices: choices.with(1, { ...choices[1], seenGain: 0 }) },
      protocol: { value: 3, choices, messages: 0, rounds: 1, guarantee: { lower: 1 / 3, local: 1 / 3 } },
      optimum: { lower: 3, upper: 5, proved: false },
      guarantee: { lower: 1 / 3, upper: 1 / 3 },
      localGuarantee: {
        lower: 1 / 3,
        blind: { lower: 2, upper: 2 },
        agents: ['gate', '<shed>'],
        target: 'road',
        settled: true,
      },
    });
  });

  it('tells the three figures apart', () => {
    const text = output(['run', '-'], `${BLIND_PAIR}agent other`);
    expect(text).toMatch(/^On these links greedy gets at least 1\/4 /m);
    expect(text).toMatch(/^With these strategies greedy gets at least 1\/3 /m);
    expect(text).toMatch(/^In this file greedy gets (at least )?60%/m);
    expect(text.match(/1\/4|1\/3|60%/g)).toHaveLength(3);
  });

  it('counts the fixed strategies in every value', () => {
    const text = `${BLIND_PAIR}target roof weight 10\nfixed set old covers roof, road (0.5)`;
    const report = json(['run', '-', '--optimum', '--synchronous'], text);
    const { fixedValue, greedy, fullInformation, synchronous, optimum } = report;
    expect(fixedValue).toBe(11.5);
    const values = [greedy.value, fullInformation.value, synchronous.rounds[0].value, optimum.lower];
    expect(values).toEqual([15, 15, 15, 15]);
    expect(output(['run', '-'], text)).toMatch(/^Fixed strategies alone +11.5$/m);
    expect(output(['run', '-'], 'target t; fixed set s covers t; agent a')).toContain('alone are worth 1.');
  });

  it('counts all ties and names the first few', () => {
    const sets = Array.from({ length: 30 }, (_, index) => `set s${index} covers t`);
    const text = `target t\nagent a { ${sets.join('; ')} }`;
    const [{ tieCount, ties }] = json(['run', '-'], text).greedy.choices;
    expect([tieCount, ties.length]).toEqual([29, 10]);
    expect(output(['run', '-'], text)).toContain('s1, s2 and 27 more');
  });

  it('shows each synchronous round', () => {
    const text = `${BLIND_PAIR}"<shed>" -> gate`;
    expect(output(['run', '-', '--synchronous'], text)).toMatch(/^ +2 +5 +gate$/m);
    const { value, rounds } = json(['run', '-', '--synchronous'], text).synchronous;
    expect(value).toBe(5);
    expect(rounds.map((round) => round.value)).toEqual([3, 5]);
    expect(rounds[1].changes).toEqual([{ agent: 'gate', strategy: 'far' }]);
  });

  it("shows Theorem IV.4's additive term once the optimum is known", () => {
    const agents = [...'abcd'].map((name) => `target ${name}; agent ${name} { set s covers ${name} }`);
    const text = `${agents.join('\n')}\na -> b -> c -> d; b -> d`;
    expect(json(['run', '-'], text).additiveTerm).toBeUndefined();
    expect(json(['run', '-', '--optimum'], text).additiveTerm).toEqual({ value: 1 / 4, promise: 5 / 4 });
    expect(output(['run', '-', '--optimum'], text)).toContain('Theorem IV.4 promises 1.25');
  });

  it.each(['agent a, b\na -> b', ''])('runs %j, which has no strategies', (text) => {
    expect(output(['run', '-', '--optimum', '--synchronous'], text)).toContain('No agent has a strategy');
    expect(json(['run', '-', '--optimum'], text).optimum).toMatchObject({ lower: 0, upper: 0 });
  });

  it('gives an interval that holds the optimum when time runs out', () => {
    const { file, expected } = referenceCase('field-50-p10');
    const { optimum } = json(['run', file, '--optimum', '--time-limit', '0.000001']);
    expect(optimum.proved).toBe(false);
    expect(optimum.lower).toBeLessThan(expected.optimum);
    expect(optimum.upper).toBeGreaterThan(expected.optimum);
  });

  it('proves the same optimum on threads as the library does without them', async () => {
    const { findOptimum, printNetwork, readNetwork } = await import('../../dist/index.mjs');
    // This field takes enough work for the search to start its threads.
    const text = printNetwork(withLinks(randomField(50, 3, 0.07, seededRandom(3)), []));
    const network = readNetwork(text);
    const { lower, upper, picks } = await findOptimum(network);
    const { optimum } = json(['run', '-', '--optimum'], text);
    expect(optimum).toMatchObject({ lower, upper, proved: true });
    expect(optimum.choices.map(({ strategy }) => strategy)).toEqual(
      picks.map((pick) => network.strategies[pick].name),
    );
  });

  it('reports an unmet requirement and still succeeds', () => {
    const { status, stderr } = subnet(['run', '-'], { input: `require guarantee 1/2\n${BLIND_PAIR}` });
    expect(status).toBe(0);
    expect(stderr).toMatch(/^<stdin>.*warning: .* is impossible on these links/);
  });

  it.each([
    ['agent a { disk d at (0, 0) radius -1 }', /^<stdin>:1:\d+: error: .*radius/],
    ['agent a { disk d at (0, 0) radius 1e200 }', /^<stdin>.*: error: /],
  ])('fails on %s', (input, message) => {
    const { status, stdout, stderr } = subnet(['run', '-'], { input });
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(message);
  });

  it('refuses a time limit that is not a positive number', () => {
    expect(subnet(['run', '-', '--time-limit', '0'], { input: '' }).status).toBe(2);
  });
});
