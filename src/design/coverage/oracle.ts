import type { Dag } from '../../model/dag.js';
import { capabilitiesOf } from '../../objective/capabilities.js';
import type { OverlapIndex } from '../../objective/overlap-index.js';
import { Decider } from '../../solve/decider.js';
import { greedyRun, picksOf } from '../../solve/greedy.js';
import type { PickSet } from '../../solve/pick-set.js';
import type { Problem } from '../../solve/problem.js';
import { type Gains, NO_PICK, type Team } from '../../solve/team.js';
import { Effort } from '../../work/effort.js';
import type { DesignSubject } from '../task.js';
import { Memo } from './memo.js';

/** Longer lists of overlaps are not kept: together they would grow with the square of the file. */
const LONGEST_OVERLAP_LIST = 1000;
const VISITS = { lookUp: 8, gain: 60, pick: 30, neighbor: 60, listing: 8 };

/** A greedy run, as much of it as design needs. */
export interface ValuedPicks {
  readonly picks: readonly number[];
  readonly value: number;
}

/** A value oracle: it gives picks and gains on any links, memoizes them, and counts the work. */
export class Oracle implements Gains {
  readonly effort = new Effort();
  readonly decider: Decider;
  private readonly scratch: PickSet;
  /** Chooses between the two strategies in `pair` by the rule that agents follow, ties included. */
  private readonly pairDecider: Decider;
  private readonly pair = [0, 0];
  private readonly decisions: Memo;
  private readonly gains: Memo;
  private readonly index: OverlapIndex;
  private readonly overlapLists: (readonly number[] | null | undefined)[];
  private readonly gainCost: number;

  /** `strategyCount` may count strategies that no agent lists. */
  constructor(
    readonly problem: Problem,
    strategyCount?: number,
  ) {
    const capabilities = capabilitiesOf(problem.objective);
    this.decider = new Decider(problem, strategyCount);
    const count = this.decider.strategyCount;
    this.scratch = this.decider.createPickSet();
    this.pairDecider = new Decider({ ...this.problem, strategySets: [this.pair] }, count);
    this.decisions = new Memo(problem.dag.size, count, (agent, picks) => this.decide(agent, picks));
    this.gains = new Memo(count, count, (strategy, picks) => this.measure(strategy, picks));
    this.index = capabilities.createOverlapIndex();
    for (const strategy of new Set(this.problem.strategySets.flat())) this.index.add(strategy);
    this.overlapLists = new Array<undefined>(count).fill(undefined);
    this.gainCost = capabilities.gainCost;
  }

  run(dag: Dag): ValuedPicks {
    const run = greedyRun({ ...this.problem, dag }, this.decider);
    return { picks: picksOf(run).map((pick) => pick ?? NO_PICK), value: run.value };
  }

  /** What the agent picks when it sees these agents, given everybody's picks. */
  pickOf(agent: number, seen: readonly number[], picks: ArrayLike<number>): number {
    this.effort.visit(VISITS.lookUp + seen.length);
    return this.decisions.get(agent, picksAmong(seen, picks));
  }

  /**
   * Whether the agent has `rival` too and would take it over `pick`. It costs two gains, not one for each
   * strategy.
   */
  prefers(agent: number, rival: number, pick: number, seenPicks: readonly number[]): boolean {
    const strategies = this.problem.strategySets[agent];
    const place = strategies.indexOf(rival);
    this.effort.visit(strategies.length / 8);
    if (place < 0 || rival === pick) return false;
    const rivalIsFirst = place < strategies.indexOf(pick);
    this.pair[0] = rivalIsFirst ? rival : pick;
    this.pair[1] = rivalIsFirst ? pick : rival;
    this.charge(2, seenPicks.length);
    return this.pairDecider.decide(0, seenPicks).strategy === rival;
  }

  gain(strategy: number, picks: readonly number[]): number {
    this.effort.visit(VISITS.lookUp + picks.length);
    return this.gains.get(strategy, picks);
  }

  gainOver(strategy: number, team: Team): number {
    return team.counts[strategy] > 0 ? 0 : this.gain(strategy, this.picksNear(strategy, team));
  }

  /** The team's picks that can lower the gain of the strategy, each once. */
  picksNear(strategy: number, { picks, counts }: Team): number[] {
    const overlaps = this.overlapsOf(strategy);
    if (!overlaps) this.effort.visit(2 * picks.length);
    const near: number[] = [];
    for (const other of overlaps ?? [...new Set(picks)]) if (counts[other] > 0) near.push(other);
    return near;
  }

  /** The strategy itself and all that can change its gain; null if they are too many to list. */
  overlapsOf(strategy: number): readonly number[] | null {
    let list = this.overlapLists[strategy];
    if (list === undefined) {
      const found = [strategy];
      const isTooLong = this.index.some(strategy, (other) => found.push(other) > LONGEST_OVERLAP_LIST);
      list = this.overlapLists[strategy] = isTooLong ? null : found;
      this.effort.visit(VISITS.gain * this.gainCost + VISITS.listing * found.length);
    }
    this.effort.visit(list?.length ?? 1);
    return list;
  }

  private decide(agent: number, picks: readonly number[]): number {
    this.charge(this.problem.strategySets[agent].length, picks.length);
    return this.decider.decide(agent, picks).strategy ?? NO_PICK;
  }

  private measure(strategy: number, picks: readonly number[]): number {
    this.charge(1, picks.length);
    this.scratch.reset(picks);
    return this.scratch.gain(strategy);
  }

  private charge(gains: number, picks: number): void {
    const perGain = VISITS.gain + VISITS.neighbor * Math.sqrt(picks);
    this.effort.visit(this.gainCost * (gains * perGain + picks * VISITS.pick));
  }
}

export function oracleFor({ problem, field }: DesignSubject): Oracle {
  return new Oracle(problem, field?.strategies.length);
}

export function picksAmong(agents: readonly number[], picks: ArrayLike<number>): number[] {
  const found: number[] = [];
  for (const agent of agents) if (picks[agent] !== NO_PICK) found.push(picks[agent]);
  return found;
}

/** The agents that have a choice. Links to the others change nothing. */
export function choosersOf({ problem }: Oracle): number[] {
  return [...problem.strategySets.keys()].filter((agent) => problem.strategySets[agent].length > 1);
}
