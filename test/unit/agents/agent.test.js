import { describe, expect, test } from 'vitest';
import { createAgent } from '../../../src/agents/agent.js';
import { simulatedPicks } from '../../../src/agents/simulated.js';
import { readNetwork } from '../../../src/language/read.js';
import { dagOfNetwork, fieldOf } from '../../../src/model/linked.js';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { play } from '../../../src/solve/protocols/run.js';
import { TrialSource } from '../../../src/trials/source.js';
import { PROTOCOLS, randomTeam } from './support.js';

/** Carries the messages as JSON, in a random order and some of them twice. */
function runAll(agents, random) {
  const waiting = agents.flatMap((agent) => agent.start());
  while (waiting.length > 0) {
    const at = randomBelow(random, waiting.length);
    const [message] = random() < 0.2 ? [waiting[at]] : waiting.splice(at, 1);
    const receiver = agents.find(({ name }) => name === message.to);
    waiting.push(...receiver.receive(JSON.parse(JSON.stringify(message))));
  }
  return agents.map((agent) => agent.pick);
}

describe.each(PROTOCOLS)('under %s', (protocol) => {
  test.each([false, true])('agents pick what the simulation does; defaults: %s', (withDefaults) => {
    const random = seededRandom(protocol);
    for (let round = 0; round < 5; round++) {
      const network = randomTeam(random, protocol, withDefaults);
      const agents = network.agents.map(({ name }) => createAgent(network, name));
      expect(runAll(agents, random)).toEqual(simulatedPicks(network));
    }
  });

  test('given where they really stand, they pick as in that trial', () => {
    const random = seededRandom(`actual ${protocol}`);
    let differing = 0;
    for (let index = 0; index < 8; index++) {
      const network = randomTeam(random, protocol, true, 'vary position 0.5\nvary radius 20%');
      const source = new TrialSource(fieldOf(network), 1);
      const trial = source.trial(index);
      const real = trial.world.declared.field.strategies;
      const agents = network.agents.map(({ name, strategies }) => {
        const changes = strategies
          .map((at) => real[at])
          .map(({ name, center, radius }) => [name, { at: [center.x, center.y], radius }]);
        return createAgent(network, name, { actual: { strategies: Object.fromEntries(changes) } });
      });
      const rules = { dag: dagOfNetwork(network), protocol: source.protocol, defaults: source.defaults };
      const expected = play(trial.matchUnder(rules)).picks.map((pick) => real[pick].name);
      expect(runAll(agents, random)).toEqual(expected);
      if (expected.join() !== simulatedPicks(network).join()) differing++;
    }
    expect(differing).toBeGreaterThan(3);
  });
});

const TEXT = `target near at (0, 0) weight 5; target far at (9, 0) weight 3
  agent a { set one covers near }
  agent b at (0, 0) { disk here radius 1; set two covers far }
  agent c
  a -> b`;
const PAIR = readNetwork(TEXT);

describe('what an agent knows better', () => {
  test.each([
    [{}, 'here'],
    [{ weights: { far: 6 } }, 'two'],
    [{ position: [4, 4] }, 'two'],
    [{ position: [4, 4], strategies: { here: { radius: 6 } } }, 'here'],
    [{ strategies: { here: { strength: 0.5 } } }, 'two'],
    [{ strategies: { here: null } }, 'two'],
    [{ strategies: { here: null, two: null } }, null],
    [{ strategies: { two: { covers: ['near', 'far'] } } }, 'two'],
  ])('%j makes it pick %s', (actual, pick) => {
    const agent = createAgent(PAIR, 'b', { actual });
    agent.start();
    agent.giveUp('a');
    expect(agent.pick).toBe(pick);
  });

  test("a zone's weight counts", () => {
    const text = `region rect (0, 0) (10, 4); zone east rect (5, 0) (10, 4)
      agent a { disk west at (2, 2) radius 1.2; disk east at (8, 2) radius 1 }`;
    const agent = createAgent(readNetwork(text), 'a', { actual: { weights: { east: 2 } } });
    agent.start();
    expect(agent.pick).toBe('east');
  });

  test.each([
    [null, /must be an object/],
    [{ weight: {} }, /unknown key/],
    [{ weights: { nearby: 1 } }, /no target named nearby/],
    [{ weights: { near: -1 } }, /0 or more/],
    [{ weights: { near: '1' } }, /weights\.near must be a number/],
    [{ strategies: { one: {} } }, /no strategy of this agent named one/],
    [{ strategies: { here: { angle: 90 } } }, /is a disk, which has no "angle"/],
    [{ strategies: { here: { radius: -1 } } }, /radius of here is -1/],
    [{ strategies: { two: { covers: ['x'] } } }, /no target named x/],
  ])('%j is refused', (actual, message) => {
    expect(() => createAgent(PAIR, 'b', { actual })).toThrow(message);
  });
});

describe('a message that it cannot take', () => {
  const [good] = createAgent(PAIR, 'a').start();
  const [ofOtherFile] = createAgent(readNetwork(TEXT.replace('weight 3', 'weight 4')), 'a').start();

  test.each([
    ['text', 'bad-message'],
    [{ ...good, step: -1 }, 'bad-message'],
    [{ ...good, step: 1 }, 'bad-message'],
    [{ ...good, kind: 'bid', gain: 1 }, 'bad-message'],
    [{ ...good, strategy: 'two' }, 'bad-message'],
    [{ ...good, actual: { strength: 7 } }, 'bad-message'],
    [{ ...good, to: 'c' }, 'bad-message'],
    [{ ...good, from: 'c' }, 'no-neighbor'],
    [ofOtherFile, 'different-file'],
  ])('%j throws %s, and changes nothing', (message, code) => {
    const agent = createAgent(PAIR, 'b');
    agent.start();
    expect(() => agent.receive(message)).toThrow(expect.objectContaining({ code }));
    expect(agent.awaited).toEqual({ step: 0, from: ['a'] });
    agent.receive(good);
    expect(agent.pick).toBe('two');
  });

  test('comments and layout make no other file', () => {
    const tidied = readNetwork(`# A pair\r\n${TEXT.replaceAll('; ', '\n')}`);
    expect(createAgent(tidied, 'a').start()).toEqual([good]);
  });
});
