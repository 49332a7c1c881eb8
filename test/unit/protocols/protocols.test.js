import { describe, expect, it } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { createDag, linksOf } from '../../../src/model/dag.js';
import { dagOfNetwork, fieldOf, withLinks } from '../../../src/model/linked.js';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { Decider } from '../../../src/solve/decider.js';
import { picksOf, runGreedy } from '../../../src/solve/greedy.js';
import { problemOf } from '../../../src/solve/problem.js';
import { AgentMachine } from '../../../src/solve/protocols/machine.js';
import { matchOf, play, runProtocol } from '../../../src/solve/protocols/run.js';
import { outcomeOf, simulate } from '../../../src/solve/protocols/simulate.js';
import { Counterfactuals } from '../../../src/trials/counterfactuals.js';
import { TrialSource } from '../../../src/trials/source.js';
import { stressTest } from '../../../src/trials/stress.js';
import { playByHand, PROTOCOLS, randomNetworks, weightOf } from './support.js';

const SETTINGS = PROTOCOLS.flatMap((protocol) => [false, true].map((defaults) => ({ protocol, defaults })));
/** One lost message is likelier than a failure, and two are not. */
const FAILURES = 'fail agents 15%; fail links 35%';

function* trialsOf(count, options) {
  for (const [index, network] of randomNetworks(count, { ...options, lines: FAILURES }).entries()) {
    const source = new TrialSource(fieldOf(network), index);
    const trial = source.trial(0);
    const match = trial.matchUnder({ ...source, dag: dagOfNetwork(network) });
    const luck = {
      strategySets: trial.strategySets,
      hasFailed: (agent) => trial.channel.hasFailed(agent),
      delivers: (...message) => trial.channel.delivers(...message),
    };
    yield { network, trial, match, luck };
  }
}

describe.each(SETTINGS)('$protocol with defaults $defaults', (options) => {
  it('runs as by hand', () => {
    for (const network of randomNetworks(40, options)) {
      const run = runProtocol(network);
      expect({ picks: picksOf(run), messages: run.messages }).toEqual(playByHand(network));
      expect(run.value).toBe(weightOf(network, picksOf(run)));
    }
  });

  it('plays a trial as by hand, with machines and without', () => {
    for (const { network, match, luck } of trialsOf(80, options)) {
      const outcome = outcomeOf(simulate(match));
      expect(outcome).toMatchObject(playByHand(network, luck));
      expect(play(match)).toMatchObject(outcome);
    }
  });

  it('loses without a link or an agent what a whole new run does', () => {
    for (const { network, trial, match, luck } of trialsOf(25, { ...options, most: 10, density: 0.3 })) {
      const counterfactuals = new Counterfactuals(trial, match);
      const valueOf = (...run) => weightOf(network, playByHand(...run).picks);
      const value = valueOf(network, luck);
      const links = linksOf(match.dag);
      for (const link of links) {
        const without = withLinks(
          network,
          links.filter((other) => other !== link),
        );
        expect(counterfactuals.lossWithoutLink(...link)).toBe(value - valueOf(without, luck));
      }
      for (const agent of network.agents.keys()) {
        const hasFailed = (other) => other === agent || luck.hasFailed(other);
        expect(counterfactuals.lossWithoutAgent(agent)).toBe(
          value - valueOf(network, { ...luck, hasFailed }),
        );
      }
    }
  });

  it('comes to the same picks when messages come early, twice and out of order', () => {
    const random = seededRandom('post');
    for (const network of randomNetworks(20, options)) {
      const problem = problemOf(network);
      const { dag, protocol, choose } = matchOf(problem, new Decider(problem));
      const machines = network.agents.map(
        (_, agent) =>
          new AgentMachine({
            agent,
            protocol,
            earlier: dag.sees[agent],
            later: dag.seenBy[agent],
            choose: (...situation) => choose(agent, ...situation),
            seemsFailed: () => true,
          }),
      );
      const post = machines.map((machine) => () => machine.start());
      while (post.length > 0) {
        for (const message of post.splice(randomBelow(random, post.length), 1)[0]()) {
          post.push(...[...message.to, ...message.to].map((to) => () => machines[to].receive(message)));
        }
      }
      expect(machines.map((machine) => machine.pick)).toEqual(playByHand(network).picks);
    }
  });
});

it("is the paper's run without either word, in as many rounds as the links have", () => {
  for (const network of randomNetworks(60, {})) {
    const { value, choices, rounds } = runProtocol(network);
    expect({ value, choices }).toEqual(runGreedy(problemOf(network)));
    expect(rounds).toBe(dagOfNetwork(network).rounds);
  }
});

it.each([
  ['revise 3', 10, 7],
  ['auction', 8, 4],
])('counts the messages and rounds of %s on a chain of three', (protocol, messages, rounds) => {
  const network = readNetwork(`protocol ${protocol}; target t weight 3, u weight 2, v; a -> b -> c
    agent a { set x covers t }; agent b { set x covers u }; agent c { set x covers v }`);
  expect(runProtocol(network)).toMatchObject({ messages, rounds });
});

it('does not let an agent learn where a silent one really stands', async () => {
  // As written, near is taken. In most trials a has moved away from it, which b cannot know without a link.
  const text = `vary position 3
    agent a { disk d at (0, 0) radius 1; default d }
    agent b { disk near at (0, 0) radius 1; disk far at (500, 0) radius 0.99 }`;
  const source = new TrialSource(fieldOf(readNetwork(text)), 1);
  let misled = 0;
  for (let index = 0; index < 200; index++) {
    const trial = source.trial(index);
    const [real, near] = trial.world.declared.field.strategies.map(({ center }) => center);
    const [, pick] = play(trial.matchUnder({ ...source, dag: createDag(2, []) })).picks;
    const gap = Math.hypot(near.x, near.y);
    if (Math.abs(gap - 1.9) > 0.1) expect(pick).toBe(gap > 2 ? 1 : 2);
    if (pick === 1 && Math.hypot(near.x - real.x, near.y - real.y) < 1.8) misled++;
  }
  expect(misled).toBeGreaterThan(0);
  const { badTrial, greedy } = await stressTest(readNetwork(text), { trials: 40 });
  expect([badTrial.run.value, badTrial.field.strategies.length]).toEqual([expect.closeTo(greedy.p5), 3]);
});
