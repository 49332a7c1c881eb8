import type { Link } from '../model/dag.js';
import { fieldOf } from '../model/linked.js';
import type { Field, Network } from '../model/network.js';
import { isTwoWay } from '../model/protocol.js';
import type { Problem } from '../solve/problem.js';
import type { Match } from '../solve/protocols/match.js';
import { protocolRun } from '../solve/protocols/run.js';
import { arrives, simulate } from '../solve/protocols/simulate.js';
import { axisOver, distributionOf, shareOfGap } from './distribution.js';
import { CoverageTally } from './frequency.js';
import { estimateFrom, type Moments } from './moments.js';
import { payoffOf } from './payoff.js';
import type {
  Distribution,
  FailureCost,
  LinkWorth,
  ReplayedTrial,
  StressMeans,
  StressResult,
  StressWorths,
} from './results.js';
import type { RunOptions } from './run-trials.js';
import { isProblem, TrialSource } from './source.js';
import { type Study, studyOf, type StudyOptions } from './study.js';
import { MAPPED_TRIALS, type TrialRecord } from './trials-job.js';
import { rulesOf, type Way } from './ways.js';

const SHOWING_INTERVAL_MS = 2000;
const NO_WORTHS = { worthTrials: 0, links: [], agents: [] };

export type StressOptions = StudyOptions;

interface MeansOnlyOptions extends StressOptions {
  /** Gives the means and their spreads alone, which is several times as quick. */
  readonly meansOnly: boolean;
}

/**
 * Runs a network, or a problem with an objective of the caller's own, in many random trials, beside static
 * picks, full information and no links. The result depends on the seed and the number of trials alone. If the
 * test is stopped, it is that of the trials that were run by then.
 */
export function stressTest(
  input: Network | Problem,
  options: MeansOnlyOptions,
): Promise<StressMeans & Partial<StressWorths>>;
export function stressTest(problem: Problem, options?: StressOptions): Promise<StressWorths>;
export function stressTest(network: Network, options?: StressOptions): Promise<StressResult>;
export async function stressTest(
  input: Network | Problem,
  options: Partial<MeansOnlyOptions> = {},
): Promise<StressMeans> {
  const study = await studyOf(input, options);
  const { basis, links } = study;
  if (options.meansOnly) return meansOf(study, await study.run(waysOf(study)));

  const record = await study.run(waysOf(study), { lossesOn: links, withMap: !isProblem(basis) });
  const means = { ...meansOf(study, record), ...worthsOf(study, record) };
  return isProblem(basis) ? means : withPicture(means, basis, study, record);
}

/** The same result in two passes, so that the means can be shown long before the worths are complete. */
export async function stressInStages(
  network: Network,
  options: StressOptions,
  show: (result: StressResult) => void,
): Promise<StressResult> {
  const study = await studyOf(network, options);
  const { trials, links } = study;
  const ways = waysOf(study);
  const progressFrom = (before: number): RunOptions => ({
    ...options,
    onProgress: ({ done }) => options.onProgress?.({ done: before + done, total: 2 * trials }),
  });

  const first = await study.run(ways, { withMap: true }, progressFrom(0));
  const means = withPicture({ ...meansOf(study, first), ...NO_WORTHS }, fieldOf(network), study, first);
  show(means);

  let nextShowing = performance.now() + SHOWING_INTERVAL_MS;
  const onRecord = (record: TrialRecord): void => {
    if (performance.now() < nextShowing) return;
    show({ ...means, ...worthsOf(study, record) });
    nextShowing = performance.now() + SHOWING_INTERVAL_MS;
  };
  const second = await study.run([ways[0]], { lossesOn: links }, { ...progressFrom(trials), onRecord });
  return { ...means, ...worthsOf(study, second) };
}

function waysOf({ problem, links, staticPicks }: Study): Way[] {
  return [
    { kind: 'links', links },
    { kind: 'static', picks: staticPicks.picks },
    { kind: 'fullInformation', order: problem.dag.order },
    { kind: 'links', links: [] },
  ];
}

function meansOf(study: Study, { values }: TrialRecord): StressMeans {
  const { basis, problem, staticPicks, trials, seed } = study;
  const [linked, fixed, fullInformation, unlinked] = values;
  const axis = axisOver(values);
  const spreadOf = (each: Float64Array): Distribution => ({
    ...distributionOf(each, axis),
    ...(study.keepValues && { values: each }),
  });
  return {
    trials: linked.length,
    seed,
    complete: linked.length === trials,
    greedy: spreadOf(linked),
    static: spreadOf(fixed),
    fullInformation: spreadOf(fullInformation),
    noLinks: spreadOf(unlinked),
    axis,
    gapClosed: shareOfGap(linked, unlinked, fullInformation),
    payoff: payoffOf({ linked, unlinked, static: fixed }, basis, problem, staticPicks),
  };
}

function worthsOf({ links, problem }: Study, record: TrialRecord): Omit<StressWorths, keyof StressMeans> {
  return {
    worthTrials: record.values[0].length,
    links: linkWorthsOf(links, record.linkLosses),
    agents: costsOf(problem, record.agentLosses),
  };
}

function withPicture(
  worths: StressWorths,
  field: Field,
  { seed, links }: Study,
  record: TrialRecord,
): StressResult {
  const source = new TrialSource(field, seed);
  const tally = new CoverageTally(source.nominal.declared!);
  return {
    ...worths,
    frequency: tally.frequencyOf(record.covered!, Math.min(worths.trials, MAPPED_TRIALS)),
    badTrial: replay(source, field, links, record.values[0].indexOf(worths.greedy.p5)),
  };
}

function linkWorthsOf(links: readonly Link[], losses: Moments): LinkWorth[] {
  const worths = links.map(([from, to], link) => {
    const { mean, error } = estimateFrom(losses, link);
    return { from, to, worth: mean, error };
  });
  return worths.sort((a, b) => b.worth - a.worth);
}

function costsOf({ strategySets }: Problem, losses: Moments): FailureCost[] {
  const costs = strategySets.map((_, agent) => {
    const { mean, error } = estimateFrom(losses, agent);
    return { agent, cost: mean, error };
  });
  return costs.filter(({ agent }) => strategySets[agent].length > 0).sort((a, b) => b.cost - a.cost);
}

function replay(source: TrialSource, field: Field, links: readonly Link[], index: number): ReplayedTrial {
  const trial = source.trial(index);
  const { strategySets, world } = trial;
  const drawn = world.declared!.field;
  const match = trial.matchUnder(rulesOf({ kind: 'links', links }, source));
  const { value, choices } = protocolRun(match);
  const lost = source.odds.losesMessages ? silentLinksOf(match, links) : new Set<Link>();
  const hasFailed = (agent: number): boolean =>
    strategySets[agent].length < field.agents[agent].strategies.length;
  return {
    index,
    field: {
      ...drawn,
      strategies: drawn.strategies.slice(0, field.strategies.length),
      agents: drawn.agents.map((agent, at) => ({
        ...agent,
        strategies: strategySets[at],
        default: hasFailed(at) ? undefined : agent.default,
      })),
    },
    links: links.filter((link) => !lost.has(link)),
    failedLinks: [...lost],
    failedAgents: [...field.agents.keys()].filter(hasFailed),
    run: { value, choices },
  };
}

/** The links that lost every message that was sent on them. */
function silentLinksOf(match: Match, links: readonly Link[]): Set<Link> {
  if (!isTwoWay(match.protocol)) {
    return new Set(links.filter((link) => !match.channel.delivers(...link, 0, false)));
  }
  const transcript = simulate(match);
  const fatesOf = (sender: number, receiver: number): boolean[] => {
    const sent = transcript
      .get(sender)!
      .sent.filter(({ kind, to }) => kind !== 'pass' && to.includes(receiver));
    return sent.map((message) => arrives(match, message, receiver));
  };
  const isSilent = ([from, to]: Link): boolean => {
    const fates = [...fatesOf(from, to), ...fatesOf(to, from)];
    return fates.length > 0 && !fates.includes(true);
  };
  return new Set(links.filter(isSilent));
}
