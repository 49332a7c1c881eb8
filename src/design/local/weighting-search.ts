import { VertexSet } from '../../graph/vertex-set.js';
import type { Link } from '../../model/dag.js';
import { randomBelow, seededRandom } from '../../model/random.js';
import { SLICE, type Steps } from '../../work/steps.js';
import { groupsOfPairs, type GroupTable } from './group-table.js';
import type { LinkSet } from './link-set.js';

/** The link to drop is the best of this many, drawn at random where there are more. */
const LINKS_TO_COMPARE = 50;

export interface Solution {
  readonly pairs: readonly Link[];
  /** Present if the links have a timetable: each agent's round in it. */
  readonly rounds?: Int32Array;
}

/**
 * Row weighting local search for set cover (Gao, Yao, Weise and Li). It holds one link fewer than its best
 * solution, and swaps links. A group weighs more the longer it has no link, which leads out of local optima.
 */
export class WeightingSearch {
  best?: Solution;
  private readonly groupsWith: number[][];
  private readonly pairsAt = new Map<number, number[]>();
  private readonly chosen: VertexSet;
  private readonly unlinked: VertexSet;
  /** For each group: its weight, its chosen pairs' count, and their sum, which names a lone one. */
  private readonly weight: Float64Array;
  private readonly linksIn: Int32Array;
  private readonly sumOfChosen: Float64Array;
  /** For each pair: the weight that adding it would gain or dropping it would lose, and when it last changed. */
  private readonly worth: Float64Array;
  private readonly changedAt: Float64Array;
  private readonly random = seededRandom('weighting');
  private turn = 1;
  private steps = 0;

  /** Starts from the table's pairs that `links` holds, and changes `links` as it goes. */
  constructor(
    private readonly table: GroupTable,
    private readonly links: LinkSet,
  ) {
    const { pairs, groups } = table;
    this.groupsWith = groupsOfPairs(table);
    this.chosen = new VertexSet(pairs.length);
    this.unlinked = new VertexSet(groups.length);
    this.weight = new Float64Array(groups.length).fill(1);
    this.linksIn = new Int32Array(groups.length);
    this.sumOfChosen = new Float64Array(groups.length);
    this.worth = Float64Array.from(this.groupsWith, (held) => held.length);
    this.changedAt = new Float64Array(pairs.length);
    for (const group of groups.keys()) this.unlinked.add(group);
    pairs.forEach(([a, b], pair) => {
      if (links.areLinked(a, b)) this.choose(pair);
      for (const agent of links.timetable ? [a, b] : []) {
        if (!this.pairsAt.get(agent)?.push(pair)) this.pairsAt.set(agent, [pair]);
      }
    });
  }

  /** Ends only at a solution with no more than `fewest` links. */
  *run(fewest: number): Steps {
    for (; ; this.turn++) {
      if (this.unlinked.size === 0) {
        if (this.chosen.size < (this.best?.pairs.length ?? Infinity)) this.save();
        if (this.chosen.size <= fewest) return;
      }
      const most = (this.best?.pairs.length ?? Infinity) - 1;
      while (this.chosen.size >= most && this.chosen.size > 0) this.drop(this.leastWorth(this.someChosen()));
      if (this.unlinked.size > 0) this.linkSomeGroup();
      this.weighUnlinked();
      if (this.steps < SLICE) continue;
      yield this.steps + (this.links.timetable?.takeSteps() ?? 0);
      this.steps = 0;
    }
  }

  private save(): void {
    const rounds = this.links.timetable?.rounds.slice();
    this.best = { pairs: this.chosen.toArray().map((pair) => this.table.pairs[pair]), rounds };
    this.steps += 5 * this.chosen.size + (rounds?.length ?? 0);
  }

  /** With a timetable, it drops links of the two agents until the new one fits. */
  private linkSomeGroup(): void {
    const { links, unlinked, worth, changedAt, turn } = this;
    const group = this.table.groups[unlinked.items[randomBelow(this.random, unlinked.size)]];
    const gain = (pair: number): number => (changedAt[pair] >= turn - 1 ? 0 : worth[pair]);
    const bestFirst = group.toSorted((a, b) => gain(b) - gain(a) || changedAt[a] - changedAt[b]);
    this.steps += 100 + 20 * group.length;
    const tryAdd = (pair: number): boolean => links.tryLink(...this.table.pairs[pair]) && this.choose(pair);
    const agents = this.table.pairs[bestFirst[0]];
    links.timetable?.tryMove(agents[randomBelow(this.random, 2)]);
    if (this.random() < 0.5 ? tryAdd(bestFirst[0]) : bestFirst.some(tryAdd)) return;

    const inTheWay = (): number[] =>
      agents.flatMap((agent) => this.pairsAt.get(agent) ?? []).filter((pair) => this.chosen.has(pair));
    for (let pairs = inTheWay(); pairs.length > 0; pairs = inTheWay()) {
      this.drop(this.leastWorth(pairs));
      if (tryAdd(bestFirst[0])) return;
    }
    changedAt[bestFirst[0]] = turn;
  }

  private someChosen(): number[] {
    const { items, size } = this.chosen;
    if (size <= LINKS_TO_COMPARE) return this.chosen.toArray();
    const some: number[] = [];
    while (some.length < LINKS_TO_COMPARE) some.push(items[randomBelow(this.random, size)]);
    return some;
  }

  /** Not the link just added, and the oldest among equals. */
  private leastWorth(pairs: readonly number[]): number {
    const { worth, changedAt, turn } = this;
    const loss = (pair: number): number => (changedAt[pair] >= turn - 1 ? Number.MAX_VALUE : worth[pair]);
    this.steps += 50 + 8 * pairs.length;
    return pairs.reduce((a, b) => ((loss(b) - loss(a) || changedAt[b] - changedAt[a]) < 0 ? b : a));
  }

  private weighUnlinked(): void {
    const { items, size } = this.unlinked;
    for (let at = 0; at < size; at++) {
      this.weight[items[at]]++;
      this.addWorth(items[at], 1);
    }
  }

  private choose(pair: number): true {
    for (const group of this.groupsWith[pair]) {
      const weight = this.weight[group];
      if (this.linksIn[group] === 1) this.worth[this.sumOfChosen[group]] -= weight;
      this.sumOfChosen[group] += pair;
      if (this.linksIn[group]++ > 0) continue;
      this.unlinked.delete(group);
      this.addWorth(group, -weight);
      this.worth[pair] += weight;
    }
    this.chosen.add(pair);
    this.noteChange(pair);
    return true;
  }

  private drop(pair: number): void {
    for (const group of this.groupsWith[pair]) {
      const weight = this.weight[group];
      this.sumOfChosen[group] -= pair;
      if (--this.linksIn[group] === 1) this.worth[this.sumOfChosen[group]] += weight;
      if (this.linksIn[group] > 0) continue;
      this.unlinked.add(group);
      this.addWorth(group, weight);
      this.worth[pair] -= weight;
    }
    this.chosen.delete(pair);
    this.links.unlink(...this.table.pairs[pair]);
    this.noteChange(pair);
  }

  private addWorth(group: number, weight: number): void {
    const pairs = this.table.groups[group];
    for (const pair of pairs) this.worth[pair] += weight;
    this.steps += 4 + pairs.length;
  }

  private noteChange(pair: number): void {
    this.changedAt[pair] = this.turn;
    this.steps += 40 + 2 * this.groupsWith[pair].length;
  }
}
