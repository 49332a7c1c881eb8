import { createDag, type Link } from '../model/dag.js';
import type { Protocol } from '../model/network.js';
import { play } from '../solve/protocols/run.js';
import type { TrialSource } from './source.js';
import type { Picks, Rules, Trial } from './trial.js';

export interface LinkedWay {
  readonly kind: 'links';
  readonly links: readonly Link[];
  /** Absent means the file's own. */
  readonly protocol?: Protocol;
  /** Absent means the file's own. For none, give an empty list. */
  readonly defaults?: Readonly<Picks>;
}

/** How a team comes to its picks in a trial. Plain data. */
export type Way =
  | LinkedWay
  /** Each agent that has not failed plays the same pick in every trial. */
  | { readonly kind: 'static'; readonly picks: Readonly<Picks> }
  /** Each agent, in this order, hears all earlier ones. */
  | { readonly kind: 'fullInformation'; readonly order: readonly number[] };

export interface Play {
  readonly value: number;
  /** Those sent, whether they arrive or not. */
  readonly messages: number;
  /** 1 + the longest chain of messages; 0 if nobody decides. */
  readonly rounds: number;
  /** Absent under full information. */
  readonly picks?: Picks;
}

export function rulesOf(way: LinkedWay, source: TrialSource): Rules {
  const { protocol = source.protocol, defaults = source.defaults } = way;
  const dag = createDag(source.strategySets.length, way.links);
  return { dag, protocol, defaults: defaults?.some((strategy) => strategy !== null) ? defaults : undefined };
}

/** The defaults that these ways bring, which their `TrialSource` must be told of. */
export function defaultsAmong(ways: readonly Way[]): Picks {
  return ways.flatMap((way) => (way.kind === 'links' ? (way.defaults ?? []) : []));
}

export function playerOf(way: Way, source: TrialSource): (trial: Trial) => Play {
  switch (way.kind) {
    case 'links': {
      const rules = rulesOf(way, source);
      return (trial) => {
        const { picks, messages, rounds } = play(trial.matchUnder(rules));
        return { picks, value: trial.valueOf(picks), messages, rounds };
      };
    }
    case 'static':
      return (trial) => {
        const picks = way.picks.map((pick, agent) => (trial.strategySets[agent].length > 0 ? pick : null));
        return { picks, value: trial.valueOf(picks), messages: 0, rounds: 0 };
      };
    case 'fullInformation':
      return (trial) => {
        const { order } = way;
        const turns = [...order.keys()].filter((turn) => trial.strategySets[order[turn]].length > 0);
        const messages = turns.reduce((sum, turn) => sum + order.length - 1 - turn, 0);
        return { value: trial.fullInformation(order), messages, rounds: turns.length };
      };
  }
}
