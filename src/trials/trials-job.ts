import type { Link } from '../model/dag.js';
import type { Block, Job } from '../work/pool.js';
import type { Steps } from '../work/steps.js';
import { Counterfactuals } from './counterfactuals.js';
import type { Seed } from './draws.js';
import { CoverageTally } from './frequency.js';
import { createMoments, type Moments, recordValue } from './moments.js';
import { type TrialBasis, TrialSource } from './source.js';
import type { Picks, Rules, Trial } from './trial.js';
import { defaultsAmong, playerOf, rulesOf, type Way } from './ways.js';

/** The map of coverage is taken over the first trials alone. These give each share to within about 0.02. */
export const MAPPED_TRIALS = 500;
const LOSSES_BETWEEN_PAUSES = 64;

export interface TrialsSetup {
  readonly basis: TrialBasis;
  readonly seed: Seed;
  readonly ways: readonly Way[];
  /** The links of the first way, if it is asked what that loses without each link and each agent. */
  readonly lossesOn?: readonly Link[];
  /** Whether to count how often the first way covers each place. The basis must be a field. */
  readonly withMap?: boolean;
}

/** What a run of trials found. */
export interface TrialRecord {
  /** For each way, its value in each trial. */
  readonly values: readonly Float64Array[];
  /** For each way, the sums over the trials. */
  readonly messages: Float64Array;
  readonly rounds: Float64Array;
  /** In the order of `lossesOn`. */
  readonly linkLosses: Moments;
  readonly agentLosses: Moments;
  /** For each place of the map, the sum of its coverage over the mapped trials. */
  readonly covered?: Float64Array;
}

export function createRecord({ ways, lossesOn }: TrialsSetup, agents: number, trials: number): TrialRecord {
  return {
    values: ways.map(() => new Float64Array(trials)),
    messages: new Float64Array(ways.length),
    rounds: new Float64Array(ways.length),
    linkLosses: createMoments(lossesOn?.length ?? 0),
    agentLosses: createMoments(lossesOn ? agents : 0),
  };
}

/** Plays every way in each trial of a block. */
export const TRIALS_JOB: Job<TrialsSetup, Block, TrialRecord> = {
  name: 'trials',
  prepare(setup) {
    const { basis, seed, ways, lossesOn, withMap } = setup;
    const source = new TrialSource(basis, seed, defaultsAmong(ways));
    const agents = source.strategySets.length;
    const players = ways.map((way) => playerOf(way, source));
    const rules = lossesOn && ways[0].kind === 'links' ? rulesOf(ways[0], source) : undefined;
    const tally = withMap ? new CoverageTally(source.nominal.declared!) : undefined;

    return function* ({ first, count }) {
      const record = createRecord(setup, agents, count);
      const covered = tally && first < MAPPED_TRIALS ? new Float64Array(tally.size) : undefined;
      for (let at = 0; at < count; at++) {
        const trial = source.trial(first + at);
        for (const [way, play] of players.entries()) {
          const { value, picks, messages, rounds } = play(trial);
          record.values[way][at] = value;
          record.messages[way] += messages;
          record.rounds[way] += rounds;
          yield;
          if (way > 0 || !picks) continue;
          if (covered && first + at < MAPPED_TRIALS) tally?.add(trial.world.declared!, picks, covered);
          if (lossesOn && rules) yield* recordLosses(trial, rules, lossesOn, picks, record);
        }
      }
      return { ...record, covered };
    };
  },
};

function* recordLosses(
  trial: Trial,
  rules: Rules,
  links: readonly Link[],
  picks: Picks,
  record: TrialRecord,
): Steps {
  const counterfactuals = new Counterfactuals(trial, trial.matchUnder(rules));
  for (let link = 0; link < links.length; link++) {
    if (link % LOSSES_BETWEEN_PAUSES === 0) yield;
    recordValue(record.linkLosses, link, counterfactuals.lossWithoutLink(...links[link]));
  }
  for (let agent = 0; agent < picks.length; agent++) {
    if (agent % LOSSES_BETWEEN_PAUSES === 0) yield;
    // Agents fail independently, so leaving out the trials in which this one did adds no bias.
    if (picks[agent] !== null) {
      recordValue(record.agentLosses, agent, counterfactuals.lossWithoutAgent(agent));
    }
  }
}
