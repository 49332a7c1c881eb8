import type { TeamRules } from '../bounds/protocols.js';
import type { Dag } from '../model/dag.js';
import type { Field } from '../model/network.js';
import { isTwoWay, protocolOf } from '../model/protocol.js';
import type { Problem } from '../solve/problem.js';
import type { TrialBasis } from '../trials/source.js';
import type { StaticPicks } from '../trials/static-picks.js';
import type { Picks } from '../trials/trial.js';
import type { Stop } from '../work/deadline.js';
import type { Threads } from '../work/threads.js';
import type { Budget } from './budget/budget.js';
import type { DesignSummary } from './results.js';

/** What links are designed for. */
export interface DesignSubject {
  /** Its `dag` holds the file's own links. */
  readonly problem: Problem;
  /** Without its links, as plain data. Absent if the caller gave a problem. */
  readonly field?: Field;
}

export function basisOf({ field, problem }: DesignSubject): TrialBasis {
  return field ?? problem;
}

/** The subject, were these its defaults. */
export function withDefaults(subject: DesignSubject, defaults: Readonly<Picks> | undefined): DesignSubject {
  if (!defaults) return subject;
  const { problem, field } = subject;
  const agents = field?.agents.map((agent, at) => ({ ...agent, default: defaults[at] ?? undefined }));
  return { problem: { ...problem, defaults }, field: field && agents && { ...field, agents } };
}

/** Whether the team runs as in the paper: one sweep, and no defaults. */
export function playsPlainGreedy({ problem }: DesignSubject): boolean {
  return !problem.defaults && !isTwoWay(protocolOf(problem));
}

export function teamRulesOf({ problem: { strategySets, defaults, protocol } }: DesignSubject): TeamRules {
  const agents = strategySets.map((strategies, agent) => ({
    name: '',
    strategies,
    default: defaults?.[agent] ?? undefined,
  }));
  return { agents, protocol };
}

export function hasChoices({ problem }: DesignSubject): boolean {
  return problem.strategySets.some((strategies) => strategies.length > 0);
}

/** What the search for any goal starts from. */
export interface DesignTask extends DesignSubject {
  /** The figures of the file's own links. */
  readonly before: DesignSummary;
  /** Absent if no agent has a strategy. */
  readonly staticPicks?: StaticPicks;
  readonly budget: Budget;
  /** The file's links, if the design must keep them. */
  readonly kept?: Dag;
  readonly stop: Stop;
  readonly threads?: Threads;
  /** Tells how much of the search is done, from 0 to 1. */
  readonly onShare: (done: number) => void;
}

/** What the search for any goal ends with. */
export interface Proposal {
  readonly dag: Dag;
  /** Absent if the file's stay. */
  readonly defaults?: Readonly<Picks>;
  /** A guarantee that the search has certified on these links. */
  readonly promise?: number;
  /** The same, for the local guarantee. */
  readonly localPromise?: number;
  readonly wasCut: boolean;
  readonly notesOn: (after: DesignSummary) => string[];
}
