import { badArgument } from './arguments.js';
import type { Field, Protocol } from './network.js';

export const PROTOCOL_KINDS = ['greedy', 'revise', 'auction'] as const satisfies Protocol['kind'][];
/** Picks settle within a few sweeps, and each further one only adds messages. */
export const MOST_SWEEPS = 100;

const GREEDY: Protocol = { kind: 'greedy' };

export function protocolOf(field: Pick<Field, 'protocol'>): Protocol {
  return field.protocol ?? GREEDY;
}

/** How often each agent decides in the order of the links. An auction has an order of its own, and so none. */
export function sweepsOf(protocol: Protocol): number | undefined {
  if (protocol.kind === 'auction') return undefined;
  return protocol.kind === 'revise' ? protocol.sweeps : 1;
}

/** Whether messages also go against the direction of a link. */
export function isTwoWay(protocol: Protocol): boolean {
  return sweepsOf(protocol) !== 1;
}

export function hasDefaults({ agents }: Pick<Field, 'agents'>): boolean {
  return agents.some((agent) => agent.default !== undefined);
}

/** For each agent, its default or null. Undefined if none has one. */
export function defaultsOf(field: Pick<Field, 'agents'>): (number | null)[] | undefined {
  return hasDefaults(field) ? field.agents.map((agent) => agent.default ?? null) : undefined;
}

/** Whether the team runs as in the paper: one sweep, and no defaults. */
export function isPlainGreedy(field: Pick<Field, 'agents' | 'protocol'>): boolean {
  return !isTwoWay(protocolOf(field)) && !hasDefaults(field);
}

export function isSweepCount(sweeps: number): boolean {
  return Number.isInteger(sweeps) && sweeps >= 1 && sweeps <= MOST_SWEEPS;
}

/** For the entries of the library. */
export function checkProtocol(protocol: Protocol): void {
  if (!PROTOCOL_KINDS.includes(protocol?.kind)) {
    throw badArgument("The protocol's kind", `one of ${PROTOCOL_KINDS.join(', ')}`, protocol?.kind);
  }
  if (protocol.kind === 'revise' && !isSweepCount(protocol.sweeps)) {
    throw badArgument("The protocol's sweeps", `a whole number from 1 to ${MOST_SWEEPS}`, protocol.sweeps);
  }
}

/** The file's own run, as a heading: "Greedy", "Auction" or "Revise 3 with defaults". */
export function runTitleOf(field: Pick<Field, 'agents' | 'protocol'>): string {
  const protocol = protocolOf(field);
  const name = isTwoWay(protocol) ? formatProtocol(protocol) : 'greedy';
  return `${name[0].toUpperCase()}${name.slice(1)}${hasDefaults(field) ? ' with defaults' : ''}`;
}

/** The same within a sentence. */
export function runSubjectOf(field: Pick<Field, 'agents' | 'protocol'>): string {
  return `${protocolOf(field).kind === 'auction' ? 'the ' : ''}${runTitleOf(field).toLowerCase()}`;
}

/** As it is written after `protocol`. */
export function formatProtocol(protocol: Protocol): string {
  return protocol.kind === 'revise' ? `revise ${protocol.sweeps}` : protocol.kind;
}
