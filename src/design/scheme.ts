import { type Dag, linksOf } from '../model/dag.js';
import type { Problem } from '../solve/problem.js';
import type { StaticPicks } from '../trials/static-picks.js';
import type { Picks } from '../trials/trial.js';
import type { Way } from '../trials/ways.js';

/** All that a design chooses: the links, and what agents assume of those that they do not hear. */
export interface Scheme {
  readonly dag: Dag;
  /** Absent if no agent has one. */
  readonly defaults?: Readonly<Picks>;
}

/** The scheme under the file's protocol, to play in trials. */
export function wayOf({ dag, defaults = [] }: Scheme): Way {
  return { kind: 'links', links: linksOf(dag), defaults };
}

/** Static picks as defaults. An agent that they leave idle gets its first strategy. */
export function defaultsAt({ strategySets }: Problem, staticPicks?: StaticPicks): Picks {
  return strategySets.map((strategies, agent) => staticPicks?.picks[agent] ?? strategies.at(0) ?? null);
}
