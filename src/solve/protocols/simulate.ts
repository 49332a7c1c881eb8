import { AgentMachine } from './machine.js';
import type { Match, Outcome } from './match.js';
import type { Message } from './messages.js';

/** What one agent did in a run. */
export interface Conduct {
  readonly pick: number | null;
  readonly sent: readonly Message[];
}

/** Conducts by agent. */
export type Transcript = ReadonlyMap<number, Conduct>;

/**
 * Runs a machine for each of `agents`, and carries their messages. Any other agent sends what it did in
 * `earlier`, whatever it hears.
 */
export function simulate(
  match: Match,
  agents: Iterable<number> = match.dag.order,
  earlier: Transcript = new Map(),
): Transcript {
  const { dag, channel } = match;
  const machines = new Map<number, AgentMachine>();
  const transcript = new Map<number, { pick: number | null; sent: Message[] }>();
  for (const agent of agents) {
    transcript.set(agent, { pick: null, sent: [] });
    if (!channel.hasFailed(agent)) machines.set(agent, machineOf(match, agent));
  }

  // An agent's number stands in the queue, behind its last message, once it has no more to send.
  const queue: (Message | number)[] = [];
  const follow = (agent: number, machine: AgentMachine, sent: readonly Message[]): void => {
    const conduct = transcript.get(agent)!;
    for (const message of sent) {
      conduct.sent.push(message);
      queue.push(message);
    }
    if (machine.pick === undefined) return;
    conduct.pick = machine.pick;
    machines.delete(agent);
    queue.push(agent);
  };

  for (const other of outsidersOf(match, machines)) {
    if (!channel.hasFailed(other)) queue.push(...(earlier.get(other)?.sent ?? []));
    queue.push(other);
  }
  for (const [agent, machine] of machines) follow(agent, machine, machine.start());
  for (const event of queue) {
    const isEnd = typeof event === 'number';
    for (const receiver of isEnd ? neighborsOf(match, event) : event.to) {
      const machine = machines.get(receiver);
      if (!machine) continue;
      if (isEnd) follow(receiver, machine, machine.giveUp(event));
      else if (arrives(match, event, receiver)) follow(receiver, machine, machine.receive(event));
      else follow(receiver, machine, machine.miss(event.from, event.step));
    }
  }
  if (machines.size > 0) throw new Error(`${machines.size} of ${dag.size} agents wait for ever.`);
  return transcript;
}

export function arrives({ dag, channel }: Match, { kind, from, step }: Message, receiver: number): boolean {
  return kind === 'pass' || channel.delivers(from, receiver, step, dag.round[from] > dag.round[receiver]);
}

/** The transcript must be that of all agents. */
export function outcomeOf(transcript: Transcript): Outcome {
  const picks = new Array<number | null>(transcript.size).fill(null);
  let messages = 0;
  let longestChain = 0;
  for (const [agent, { pick, sent }] of transcript) {
    picks[agent] = pick;
    for (const { kind, to, chain } of sent) {
      if (kind === 'pass') continue;
      messages += to.length;
      longestChain = Math.max(longestChain, chain);
    }
  }
  return { picks, messages, rounds: longestChain + 1 };
}

export function neighborsOf({ dag }: Match, agent: number): number[] {
  return [...dag.sees[agent], ...dag.seenBy[agent]];
}

function machineOf({ dag, protocol, channel, choose }: Match, agent: number): AgentMachine {
  return new AgentMachine({
    agent,
    protocol,
    earlier: dag.sees[agent],
    later: dag.seenBy[agent],
    choose: (news, current, step) => choose(agent, news, current, step),
    seemsFailed: (other, due) => channel.seemsFailed(other, agent, due, dag.round[other] > dag.round[agent]),
  });
}

/** The neighbors of these agents that have no machine. */
function outsidersOf(match: Match, machines: ReadonlyMap<number, unknown>): Set<number> {
  const outsiders = new Set<number>();
  for (const agent of machines.keys()) {
    for (const neighbor of neighborsOf(match, agent)) if (!machines.has(neighbor)) outsiders.add(neighbor);
  }
  return outsiders;
}
