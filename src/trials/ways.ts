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
  /** Absent under full information. */
  readonly picks?: Picks;
}

export function playerOf(way: Way, agents: number): (trial: Trial) => Play {
  const playOf = (trial: Trial, picks: Picks): Play => ({ picks, value: trial.valueOf(picks) });
  switch (way.kind) {
    case 'links': {
      const dag = createDag(agents, way.links);
      return (trial) => playOf(trial, trial.picksOn(dag));
    }
    case 'static':
      return (trial) => {
        const picks = way.picks.map((pick, agent) => (trial.strategySets[agent].length > 0 ? pick : null));
        return playOf(trial, picks);
      };
    case 'fullInformation':
      return (trial) => ({ value: trial.fullInformation(way.order) });
  }
}
