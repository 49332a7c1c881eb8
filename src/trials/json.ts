import type { Field } from '../model/network.js';
import type { Distribution, Estimate, Payoff, StressMeans, StressWorths } from './results.js';

type SpreadJson = Omit<Distribution, 'histogram' | 'values'>;

/** What `subnet stress --json` prints. */
export interface StressJson extends Pick<StressMeans, 'trials' | 'seed' | 'complete'> {
  readonly version: 1;
  readonly greedy: SpreadJson;
  readonly static: SpreadJson;
  readonly fullInformation: SpreadJson;
  readonly noLinks: SpreadJson;
  readonly gapClosed: Estimate | null;
  readonly payoff: Payoff;
  readonly links?: readonly { from: string; to: string; worth: number; error: number }[];
  readonly agents?: readonly { agent: string; cost: number; error: number }[];
}

/** The figures of a result, with names in place of indexes. */
export function stressJson(result: StressMeans & Partial<StressWorths>, { agents }: Field): StressJson {
  const { trials, seed, complete } = result;
  return {
    version: 1,
    trials,
    seed,
    complete,
    greedy: spreadJson(result.greedy),
    static: spreadJson(result.static),
    fullInformation: spreadJson(result.fullInformation),
    noLinks: spreadJson(result.noLinks),
    gapClosed: result.gapClosed ?? null,
    payoff: result.payoff,
    links: result.links?.map((link) => ({ ...link, from: agents[link.from].name, to: agents[link.to].name })),
    agents: result.agents?.map((failure) => ({ ...failure, agent: agents[failure.agent].name })),
  };
}

function spreadJson({ mean, error, deviation, p5, p50, p95 }: Distribution): SpreadJson {
  return { mean, error, deviation, p5, p50, p95 };
}
