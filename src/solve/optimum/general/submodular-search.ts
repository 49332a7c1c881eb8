import type { Steps } from '../../../work/steps.js';
import { PickSet } from '../../pick-set.js';
import { type Problem, strategyCountOf } from '../../problem.js';
import type { Optimum } from '../../results.js';
import type { AgentGroup } from '../agent-groups.js';
import { cutoffFor } from '../best-solution.js';

/** The path of the search holds a gain for each option, for each agent. */
const MOST_GAINS_HELD = 5_000_000;

interface Solution {
  readonly value: number;
  readonly picks: Optimum['picks'];
}

interface Option {
  readonly strategy: number;
  /** What it adds to the node's picks. */
  readonly gain: number;
}

interface Node {
  readonly picks: readonly { readonly agent: number; readonly strategy: number }[];
  readonly value: number;
  ceiling: number;
  /** For each group, its agents that have yet to pick, and their options that add something, best first. */
  readonly groups: readonly { readonly agents: readonly number[]; options: readonly Option[] }[];
}

export function fitsSubmodularSearch(groups: readonly AgentGroup[]): boolean {
  const options = groups.reduce((sum, group) => sum + group.strategies.length, 0);
  const agents = groups.reduce((sum, group) => sum + group.agents.length, 0);
  return options * agents <= MOST_GAINS_HELD;
}

/**
 * Depth-first branch and bound that needs only gains. By submodularity, no completion of some picks is worth
 * more than they are plus each group's largest gains; by monotonicity, no more than all open options together.
 */
export class SubmodularSearch {
  private readonly path: Node[] = [];
  private readonly picked: PickSet;
  private hasStarted = false;

  /** Values are on top of the fixed strategies. */
  constructor(
    private readonly problem: Problem,
    private readonly groups: readonly AgentGroup[],
    public best: Solution,
  ) {
    this.picked = new PickSet(problem.objective, strategyCountOf(problem));
  }

  get ceiling(): number {
    if (!this.hasStarted) return Infinity;
    return this.path.reduce((most, node) => Math.max(most, node.ceiling), this.cutoff);
  }

  offer({ value, picks }: Solution): void {
    if (value > this.cutoff) this.best = { value, picks: [...picks] };
  }

  *run(): Steps {
    const groups = this.groups.map(({ agents, strategies }) => ({
      agents,
      options: strategies.map((strategy) => ({ strategy, gain: Infinity })),
    }));
    this.path.push(yield* this.evaluate({ picks: [], value: 0, ceiling: Infinity, groups }));
    this.hasStarted = true;
    for (let node; (node = this.path.at(-1)); yield) {
      this.tighten(node);
      const group = node.ceiling > this.cutoff ? mostValuable(node) : undefined;
      if (!group) {
        this.path.pop();
        continue;
      }
      // The child takes the group's best option, and the node goes on without it.
      const [{ strategy, gain }, ...others] = group.options;
      const [agent, ...rest] = group.agents;
      const child = yield* this.evaluate({
        picks: [...node.picks, { agent, strategy }],
        value: node.value + gain,
        ceiling: node.ceiling,
        groups: node.groups.map((each) => (each === group ? { agents: rest, options: others } : each)),
      });
      group.options = others;
      this.path.push(child);
    }
  }

  private get cutoff(): number {
    return cutoffFor(this.best.value, false);
  }

  /** Brings a new node's gains up to date. */
  private *evaluate(node: Node): Steps<Node> {
    const { picked } = this;
    if (node.value > this.cutoff) {
      const picks = this.problem.strategySets.map((strategies): number | null => strategies[0] ?? null);
      for (const { agent, strategy } of node.picks) picks[agent] = strategy;
      this.best = { value: node.value, picks };
    }
    picked.reset(node.picks.map(({ strategy }) => strategy));
    const groups: Node['groups'][number][] = [];
    for (const { agents, options } of node.groups.filter((group) => group.agents.length > 0)) {
      const fresh: Option[] = [];
      for (const { strategy } of options) {
        const gain = picked.gain(strategy);
        if (gain > 0) fresh.push({ strategy, gain });
        yield;
      }
      if (fresh.length > 0) groups.push({ agents, options: fresh.sort((a, b) => b.gain - a.gain) });
    }
    const evaluated = { ...node, groups };
    this.tighten(evaluated);
    let everything = node.value;
    for (const { strategy } of evaluated.ceiling > this.cutoff
      ? groups.flatMap((each) => each.options)
      : []) {
      everything += picked.take(strategy);
      if (everything > this.cutoff) return evaluated;
      yield;
    }
    return { ...evaluated, ceiling: Math.min(evaluated.ceiling, this.cutoff) };
  }

  /** Lowers the node's ceiling to that of its gains, and drops the options that would bring it to the cutoff. */
  private tighten(node: Node): void {
    let ceiling = node.value;
    for (const { agents, options } of node.groups) {
      for (const { gain } of options.slice(0, agents.length)) ceiling += gain;
    }
    node.ceiling = Math.min(node.ceiling, ceiling);
    const room = ceiling - this.cutoff;
    for (const group of node.groups) {
      const lastIn = group.options[group.agents.length - 1]?.gain ?? 0;
      group.options = group.options.filter(({ gain }) => lastIn - gain < room);
    }
  }
}

function mostValuable({ groups }: Node): Node['groups'][number] | undefined {
  const open = groups.filter((group) => group.options.length > 0);
  return open.reduce((best, group) => (group.options[0].gain > best.options[0].gain ? group : best), open[0]);
}
