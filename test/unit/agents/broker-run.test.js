// Whole runs on a simulated broker and clock. test/cli/agents.test.js has real brokers.
import { describe, expect, test } from 'vitest';
import { createAgent } from '../../../src/agents/agent.js';
import { BrokerRun } from '../../../src/agents/broker-run.js';
import { simulatedPicks } from '../../../src/agents/simulated.js';
import { readNetwork } from '../../../src/language/read.js';
import { seededRandom, shuffled } from '../../../src/model/random.js';
import { PROTOCOLS, randomTeam } from './support.js';

const TIMEOUT = 1000;
const TICK = 50;

function matches(filter, topic) {
  const [wanted, levels] = [filter.split('/'), topic.split('/')];
  return (
    wanted.length === levels.length && wanted.every((level, at) => level === '+' || level === levels[at])
  );
}

/** A broker that takes a tick to pass a message on, with the agents that use it. */
class Site {
  now = 0;
  clients = [];
  retained = new Map();
  underWay = [];
  isUp = true;
  drops = () => false;
  copies = 1;

  join(network, name, { run = 'r', actual } = {}) {
    const client = { name, warnings: [], codes: [] };
    const listener = {
      picked: (strategy, missed) => Object.assign(client, { strategy, missed }),
      warned({ code, message }) {
        client.codes.push(code);
        client.warnings.push(message);
      },
    };
    const settings = { run, timeoutMs: TIMEOUT, instance: String(100 + this.clients.length) };
    const line = { publish: (...message) => this.publish(...message) };
    client.run = new BrokerRun(createAgent(network, name, { actual }), settings, line, listener, this.now);
    this.clients.push(client);
    if (this.isUp) this.connect(client);
    return client;
  }

  connect(client) {
    for (const [topic, payload] of this.retained) this.underWay.push([client, topic, payload, true]);
    client.run.connected(this.now);
  }

  publish(topic, payload, isRetained) {
    expect(topic).not.toMatch(/[#+]/);
    if (this.drops(topic)) return;
    if (isRetained) this.retained.set(topic, payload);
    for (let copy = 0; copy < this.copies; copy++) {
      for (const client of this.clients) this.underWay.push([client, topic, payload, false]);
    }
  }

  stop() {
    Object.assign(this, { isUp: false, underWay: [], retained: new Map() });
    for (const { run } of this.clients) run.disconnected();
  }

  restart() {
    this.isUp = true;
    for (const client of this.running) this.connect(client);
  }

  get running() {
    return this.clients.filter(({ run }) => !run.ending);
  }

  wait(duration) {
    for (const end = this.now + duration; this.now < end;) {
      this.now += TICK;
      for (const [{ run }, topic, payload, isStored] of this.underWay.splice(0)) {
        if (!run.filters.some((filter) => matches(filter, topic))) continue;
        run.received(topic, new TextEncoder().encode(payload), isStored, this.now);
      }
      for (const { run } of this.running) run.tick(this.now);
    }
  }

  finish() {
    while (this.running.length > 0) {
      expect(this.now).toBeLessThan(20 * TIMEOUT);
      this.wait(TICK);
    }
  }
}

describe.each(PROTOCOLS)('under %s', (protocol) => {
  /** Runs a few teams, whose agents start in a random order. `upset` is called after each start. */
  function expectSimulatedPicks(upset, absent) {
    const random = seededRandom(protocol);
    for (let round = 0; round < 6; round++) {
      const network = randomTeam(random, protocol, round % 2 === 0, round < 3 ? '' : 'fail links 20%');
      const site = new Site();
      const expected = simulatedPicks(network, absent);
      const present = [...network.agents.keys()].filter((agent) => agent !== absent);
      const clients = shuffled(random, present).map((agent) => {
        const client = site.join(network, network.agents[agent].name);
        site.wait(TICK * Math.floor(3 * random()));
        upset(site, random);
        return [agent, client];
      });
      site.finish();
      for (const [agent, { strategy, run, missed }] of clients) {
        expect([strategy, run.ending.kind]).toEqual([expected[agent], 'done']);
        expect(missed.filter((name) => name !== network.agents[absent]?.name)).toEqual([]);
      }
    }
  }

  test('agents start in any order', () => expectSimulatedPicks(() => {}));

  test('every message comes twice', () => expectSimulatedPicks((site) => (site.copies = 2)));

  test('the broker restarts again and again', () =>
    expectSimulatedPicks((site) => {
      site.stop();
      site.wait(TICK);
      site.restart();
    }));

  test.each([0, 3])('agent %i is absent, and nobody behind it is missed', (absent) =>
    expectSimulatedPicks(() => {}, absent),
  );
});

const pairText = (a = 'a', b = 'b') => `target near weight 5; target far weight 3
  agent ${a} { set one covers near }
  agent ${b} { set one covers near; set two covers far }
  agent c
  ${a} -> ${b}\n`;
const PAIR = readNetwork(pairText());

test('wildcards and separators in names and ids are only letters', () => {
  const network = readNetwork(pairText('"a/#"', '"+ b%"'));
  const site = new Site();
  const [, second] = ['a/#', '+ b%'].map((name) => site.join(network, name, { run: '#/+' }));
  site.finish();
  expect([second.strategy, second.codes]).toEqual(['two', []]);
});

test('another run on the same broker changes nothing', () => {
  const site = new Site();
  site.join(PAIR, 'a', { run: 'other' });
  const b = site.join(PAIR, 'b');
  site.wait(3 * TICK);
  site.publish('subnet/r/a/b/0', site.retained.get('subnet/other/a/b/0'), true);
  site.finish();
  expect([b.strategy, b.missed]).toEqual(['one', ['a']]);
  expect(b.warnings[0]).toMatch(/another run/);
});

test.each([
  ['subnet/r/a/b/0', '', []],
  ['subnet/r/a/b/0', '{"run', ['bad-message']],
  ['subnet/r/a/b/0', 'null', ['bad-message']],
  ['subnet/r/a/b/0', '{"run":"r","kind":"pick"}', ['bad-message']],
  ['subnet/r/a/b/x', '{}', ['bad-message']],
  ['subnet/r/%zz/b/0', '{}', ['bad-message']],
  ['subnet/r/a/status', '{"run":"r","done":true}', ['bad-message']],
  ['subnet/r/a/b/0', 'x'.repeat(300_000), ['too-large']],
  ['subnet/r/c/b/0', '{}', ['no-neighbor']],
])('%s with payload %# is reported as %j, once, and ignored', (topic, payload, codes) => {
  const site = new Site();
  site.copies = 2;
  site.publish(topic, payload, true);
  const b = site.join(PAIR, 'b');
  site.publish(topic, payload, true);
  site.wait(4 * TICK);
  site.join(PAIR, 'a');
  site.finish();
  expect([b.strategy, b.codes]).toEqual(['two', codes]);
});

test("a message that claims another's name is ignored", () => {
  const network = readNetwork(`${pairText()}c -> b`);
  const [forged] = createAgent(network, 'a').start();
  const site = new Site();
  const b = site.join(network, 'b');
  site.publish('subnet/r/c/b/0', JSON.stringify({ run: 'r', ...forged }), true);
  site.finish();
  expect([b.strategy, b.codes[0]]).toEqual(['one', 'bad-message']);
});

test('both ends say that their files differ', () => {
  const site = new Site();
  const a = site.join(readNetwork(pairText().replace('3', '4')), 'a');
  const b = site.join(PAIR, 'b');
  site.finish();
  expect([a.run.ending.otherFiles, b.run.ending.otherFiles, b.strategy]).toEqual([['b'], ['a'], 'one']);
  expect(b.warnings[0]).toMatch(/file of a differs/);
});

test('an agent that is started twice says so, and the first goes on', () => {
  const site = new Site();
  const first = site.join(PAIR, 'a');
  site.wait(4 * TICK);
  const second = site.join(PAIR, 'a', { actual: { strategies: { one: null } } });
  site.wait(8 * TICK);
  const b = site.join(PAIR, 'b');
  site.finish();
  expect([second.run.ending.kind, second.strategy]).toEqual(['started-twice', undefined]);
  expect([first.codes, first.run.ending.kind, b.strategy]).toEqual([['started-twice'], 'done', 'two']);
});

test('an agent that is started again in a run takes its old messages, and says so', () => {
  const site = new Site();
  for (const name of 'ab') site.join(PAIR, name);
  site.finish();
  const again = site.join(PAIR, 'b');
  site.finish();
  expect([again.strategy, again.codes]).toEqual(['two', ['run-reused']]);
});

test('a publish that is dropped is an error for its sender, and missed by its receiver', () => {
  const site = new Site();
  site.drops = (topic) => topic === 'subnet/r/a/b/0';
  const [a, b] = [...'ab'].map((name) => site.join(PAIR, name));
  site.finish();
  expect([a.run.ending, b.missed]).toEqual([{ kind: 'no-echo', topic: 'subnet/r/a/b/0' }, ['a']]);
});

test('two living agents do not wait for ever for a message that only one of them lost', () => {
  const network = readNetwork(`${pairText()}protocol revise 2`);
  const site = new Site();
  const [a, b] = [...'ab'].map((name) => site.join(network, name));
  const received = b.run.received.bind(b.run);
  b.run.received = (topic, ...rest) => topic !== 'subnet/r/a/b/0' && received(topic, ...rest);
  site.finish();
  expect([a.missed, b.missed, b.strategy]).toEqual([[], ['a'], 'two']);
});

test('a broker that hangs ends the run in time, and makes nobody count as missed', () => {
  const site = new Site();
  const b = site.join(PAIR, 'b');
  site.wait(TIMEOUT / 2);
  site.drops = () => true;
  site.finish();
  expect([b.run.ending.kind, b.strategy]).toEqual(['no-echo', undefined]);
  expect(site.now).toBeLessThanOrEqual(1.9 * TIMEOUT);
});
