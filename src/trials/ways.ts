import { createDag, type Link } from '../model/dag.js';
import type { Picks, Trial } from './trial.js';

/** How a team comes to its picks in a trial. Plain data. */
export type Way =
  | { readonly kind: 'links'; readonly links: readonly Link[] }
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

export function playerOf(way: Way, agents: number): (trial: Trial) => Play {
  switch (way.kind) {
    case 'links': {
      const dag = createDag(agents, way.links);
      const rounds = dag.round.reduce((most, round) => Math.max(most, round), 1);
      return (trial) => {
        const picks = trial.picksOn(dag);
        const messages = way.links.filter(([from]) => picks[from] !== null).length;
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
        const turns = [...way.order.keys()].filter((turn) => trial.strategySets[way.order[turn]].length > 0);
        const messages = turns.reduce((sum, turn) => sum + agents - 1 - turn, 0);
        return { value: trial.fullInformation(way.order), messages, rounds: turns.length };
      };
  }
}
