import { badArgument } from '../model/arguments.js';
import type { Dag } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { dagOfNetwork, fieldOf } from '../model/linked.js';
import { normalizeName, showName } from '../model/names.js';
import type { Field, Network } from '../model/network.js';
import { formatProtocol, protocolOf, sweepsOf } from '../model/protocol.js';
import { checkNetwork } from '../shapes/check-network.js';
import { AgentMachine } from '../solve/protocols/machine.js';
import type { Content, Message } from '../solve/protocols/messages.js';
import { Odds } from '../trials/odds.js';
import { type Actual, changed, type StrategyChange, withActual } from './actual.js';
import { type AgentMessage, badMessage, fingerprintOf, readMessage } from './agent-message.js';
import { Knowledge } from './knowledge.js';

export interface AgentOptions {
  /** What it knows better than the file. */
  readonly actual?: Actual;
}

/**
 * One agent of a network, for any transport: the state machine that the trials run, with names in place of
 * numbers. It has no clock. Each method returns the messages to send.
 */
export interface RunningAgent {
  readonly name: string;
  /** The fingerprint that its messages carry. */
  readonly file: string;
  /** All agents that a link joins it to, in either direction. */
  readonly neighbors: readonly string[];
  /** The name of its strategy. Undefined until it is done; null if it has none. */
  readonly pick: string | null | undefined;
  /** The messages without which it cannot go on. Undefined before it starts and once it is done. */
  readonly awaited: { readonly step: number; readonly from: readonly string[] } | undefined;
  /** Messages may be received before this. */
  start(): AgentMessage[];
  /**
   * Messages may come in any order, and more than once. One that it cannot take changes nothing, and throws an
   * InputError with the code `bad-message`, `no-neighbor` or `different-file`.
   */
  receive(message: unknown): AgentMessage[];
  /** This one message is not coming. */
  miss(neighbor: string, step: number): AgentMessage[];
  /** No more messages are coming from this neighbor. */
  giveUp(neighbor: string): AgentMessage[];
}

export function createAgent(network: Network, name: string, options: AgentOptions = {}): RunningAgent {
  checkNetwork(network);
  return new NamedAgent(
    network,
    agentNamed(network, name),
    options.actual === undefined ? {} : options.actual,
  );
}

export function agentNamed({ agents }: Field, name: string): number {
  if (typeof name !== 'string') throw badArgument("The agent's name", 'a string', name);
  const agent = agents.findIndex((each) => each.name === normalizeName(name));
  if (agent < 0) throw new InputError('unknown-agent', `The file has no agent named ${showName(name)}.`);
  return agent;
}

export function noNeighbor(sender: string, receiver: string): InputError {
  return new InputError('no-neighbor', `${showName(sender)} is no neighbor of ${showName(receiver)}.`);
}

export function differentFile(sender: string, receiver: string): InputError {
  return new InputError(
    'different-file',
    `The file of ${showName(sender)} differs from that of ${showName(receiver)}.`,
  );
}

class NamedAgent implements RunningAgent {
  readonly name: string;
  readonly file: string;
  readonly neighbors: readonly string[];
  private readonly written: Field;
  private readonly dag: Dag;
  private readonly numbers: ReadonlyMap<string, number>;
  private readonly changes: ReadonlyMap<number, StrategyChange>;
  private readonly knowledge: Knowledge;
  private readonly machine: AgentMachine;

  constructor(network: Network, agent: number, actual: Actual) {
    const written = (this.written = fieldOf(network));
    const dag = (this.dag = dagOfNetwork(network));
    const [earlier, later] = [dag.sees[agent], dag.seenBy[agent]];
    const { field, changes } = withActual(written, agent, actual);
    const odds = new Odds(dag.size, written);
    this.name = this.nameOf(agent);
    this.file = fingerprintOf(network);
    this.numbers = new Map([...earlier, ...later].map((other) => [this.nameOf(other), other]));
    this.neighbors = [...this.numbers.keys()];
    this.changes = changes;
    this.knowledge = new Knowledge(field);
    this.machine = new AgentMachine({
      agent,
      protocol: protocolOf(written),
      earlier,
      later,
      choose: (news, current, step) => this.knowledge.choose(agent, news, current, step),
      seemsFailed: (other, due) => odds.seemsFailed(other, agent, due, later.includes(other)),
    });
  }

  get pick(): string | null | undefined {
    const { pick } = this.machine;
    return typeof pick === 'number' ? this.written.strategies[pick].name : pick;
  }

  get awaited(): RunningAgent['awaited'] {
    const { awaited } = this.machine;
    return awaited && { step: awaited.step, from: awaited.from.map((other) => this.nameOf(other)) };
  }

  start(): AgentMessage[] {
    return this.named(this.machine.start());
  }

  receive(data: unknown): AgentMessage[] {
    const message = readMessage(data);
    const { step, chain } = message;
    const from = this.numberOf(message.from);
    if (message.file !== this.file) throw differentFile(message.from, this.name);
    if (message.to !== this.name) throw badMessage(`It is meant for ${showName(message.to)}.`);
    this.checkStep(message);
    return this.named(this.machine.receive({ from, to: [], step, chain, ...this.contentOf(message, from) }));
  }

  miss(neighbor: string, step: number): AgentMessage[] {
    return this.named(this.machine.miss(this.numberOf(neighbor), step));
  }

  giveUp(neighbor: string): AgentMessage[] {
    return this.named(this.machine.giveUp(this.numberOf(neighbor)));
  }

  /** A message of the wrong kind would take the place of the right one, and a late step would be kept for ever. */
  private checkStep({ kind, step }: AgentMessage): void {
    const protocol = protocolOf(this.written);
    const sweeps = sweepsOf(protocol);
    // In each round of an auction, some agent commits.
    const fitsAuction = step < 2 * this.dag.size && (kind === 'bid') === (step % 2 === 0);
    if (sweeps === undefined ? fitsAuction : step < sweeps && kind === 'pick') return;
    throw badMessage(`The protocol ${formatProtocol(protocol)} has no ${kind} in step ${step}.`);
  }

  private contentOf(message: AgentMessage, from: number): Content {
    if (message.kind === 'pass') return { kind: 'pass' };
    if (message.kind === 'bid') return { kind: 'bid', gain: message.gain };
    if (message.strategy === null) return { kind: 'pick', strategy: null };

    const { agents, strategies } = this.written;
    const strategy = agents[from].strategies.find((each) => strategies[each].name === message.strategy);
    if (strategy === undefined) {
      throw badMessage(`${showName(message.from)} has no strategy named ${showName(message.strategy)}.`);
    }
    // Every agent goes by what it knows itself of a shared strategy.
    if (!message.actual || strategies[strategy].shared) return { kind: 'pick', strategy };
    try {
      const real = changed(strategies[strategy], message.actual, this.written);
      return { kind: 'pick', strategy: this.knowledge.learn(real) };
    } catch (error) {
      throw error instanceof InputError ? badMessage(error.message) : error;
    }
  }

  private named(messages: readonly Message[]): AgentMessage[] {
    return messages.flatMap((message) =>
      message.to.map((receiver): AgentMessage => {
        const { step, chain } = message;
        const envelope = { file: this.file, from: this.name, to: this.nameOf(receiver), step, chain };
        if (message.kind === 'pass') return { ...envelope, kind: 'pass' };
        if (message.kind === 'bid') return { ...envelope, kind: 'bid', gain: message.gain };
        return { ...envelope, kind: 'pick', ...this.describe(message.strategy) };
      }),
    );
  }

  private describe(pick: number | null): { strategy: string | null; actual?: StrategyChange } {
    if (pick === null) return { strategy: null };
    const { name, shared } = this.written.strategies[pick];
    const actual = shared ? undefined : this.changes.get(pick);
    return { strategy: name, ...(actual && { actual }) };
  }

  private nameOf(agent: number): string {
    return this.written.agents[agent].name;
  }

  private numberOf(neighbor: string): number {
    const number = this.numbers.get(neighbor);
    if (number === undefined) throw noNeighbor(neighbor, this.name);
    return number;
  }
}
