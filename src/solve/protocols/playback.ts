import { InputError } from '../../model/errors.js';
import { formatInteger } from '../../text/numbers.js';
import { Decider } from '../decider.js';
import type { Problem } from '../problem.js';
import { NO_PICK, teamOf } from '../team.js';
import type { Choose } from './match.js';
import type { Content, Message, News } from './messages.js';
import { decisionOf, type ExplainedMatch, matchOf } from './run.js';
import { simulate } from './simulate.js';

/** The messages, gains and beliefs that a playback may hold in all. Nobody steps through more. */
const MOST_ENTRIES = 1_000_000;

interface MomentBase {
  /** The sweep, or the round of an auction, from 0. */
  readonly stage: number;
  readonly agent: number;
}

/** An agent weighs its strategies. In an auction that is only a `bid`, until it wins a round. */
export interface Thought extends MomentBase {
  readonly kind: 'pick' | 'bid';
  readonly strategy: number | null;
  readonly seenGain: number;
  readonly gains: readonly number[];
  readonly news: News;
  /** The agents whose defaults it assumes, as far as those may overlap its own strategies. */
  readonly assumed: readonly number[];
}

export interface Delivery extends MomentBase {
  readonly kind: 'message';
  readonly to: number;
  readonly content: Content;
}

export type Moment = Thought | Delivery;

/** A run of the machines, message by message. Plain data. */
export interface Playback {
  readonly moments: readonly Moment[];
  /** What the picks are worth after each moment. */
  readonly values: readonly number[];
}

export function recordPlayback(problem: Problem): Playback {
  const decider = new Decider(problem);
  const moments = momentsOf(matchOf(problem, decider));
  const team = teamOf(
    problem,
    problem.strategySets.map(() => null),
  );
  const values = moments.map((moment) => {
    if (moment.kind === 'pick') team.move(moment.agent, moment.strategy ?? NO_PICK);
    return decider.fixedValue + team.value;
  });
  return { moments, values };
}

/** Step by step, and within a step in the order of the agents, each with its messages. */
function momentsOf(match: ExplainedMatch): Moment[] {
  const { dag } = match;
  const isAuction = match.protocol.kind === 'auction';
  const byStep: Map<number, Moment[]>[] = [];
  let entries = 0;
  const record = (step: number, moment: Moment, size: number): void => {
    entries += size;
    if (entries > MOST_ENTRIES) throw tooLong();
    const ofStep = (byStep[step] ??= new Map());
    if (!ofStep.get(moment.agent)?.push(moment)) ofStep.set(moment.agent, [moment]);
  };
  const stageOf = (step: number): number => (isAuction ? Math.floor(step / 2) : step);

  const lastBids = new Map<number, Thought>();
  const choose: Choose = (agent, news, current, step) => {
    const answer = match.choose(agent, news, current, step);
    const { strategy, seenGain, gains } = decisionOf(match, agent, news, answer.strategy);
    const assumed = match.assumptions?.agentsAssumedBy(agent, news) ?? [];
    const kind = isAuction ? 'bid' : 'pick';
    const thought: Thought = { kind, stage: stageOf(step), agent, strategy, seenGain, gains, news, assumed };
    record(step, thought, 1 + gains.length + news.agents.length + assumed.length);
    if (isAuction) lastBids.set(agent, thought);
    return answer;
  };
  const transcript = simulate({ ...match, choose });

  for (const [agent, bid] of lastBids) record(2 * bid.stage + 1, { ...bid, agent, kind: 'pick' }, 1);
  for (const [agent, { sent }] of transcript) {
    for (const message of sent.filter(({ kind }) => kind !== 'pass')) {
      const copy = {
        kind: 'message',
        stage: stageOf(message.step),
        agent,
        content: contentOf(message),
      } as const;
      for (const to of message.to) record(message.step, { ...copy, to }, 1);
    }
  }
  return byStep.flatMap((ofStep) => dag.order.flatMap((agent) => ofStep.get(agent) ?? []));
}

function contentOf({ from, to, step, chain, ...content }: Message): Content {
  return content;
}

function tooLong(): InputError {
  const size = `more than ${formatInteger(MOST_ENTRIES)} messages, gains and assumptions`;
  return new InputError('limit', `The run is too long to play message by message: it has ${size}.`);
}
