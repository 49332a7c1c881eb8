import { mostBlindFor, reaches } from '../../bounds/fractions.js';
import type { BoundsReport } from '../../bounds/report.js';
import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import type { Stop } from '../../work/deadline.js';
import { drive } from '../../work/drive.js';
import { edgesOf, type Graph, type Groups, sortedHas, undirected } from '../../graph/graph.js';
import type { Steps } from '../../work/steps.js';
import type { Dag, Link } from '../../model/dag.js';
import { formatCount, formatRatio } from '../../text/numbers.js';
import type { Budget } from '../budget/budget.js';
import { certify, type GuaranteeDesign, withoutNeedlessLinks } from './certify.js';
import { dissolveGroups } from './dissolve.js';
import { linksOfEvenCliques } from './even-cliques.js';
import { bestOfAll } from './few-agents.js';
import { admitsWithin, Grouping } from './grouping.js';
import { linkableOf } from './linkable.js';
import { baseObstacleOf, countingObstacleOf, notReached, rangeObstacleOf } from './obstacles.js';
import { regroup } from './regroup.js';
import { directedWithin, evenRounds, withAddedLinks } from './schedule.js';
import { fewCliques, pairsOfLightestCover } from './within-range.js';

/** Without a range, listing the pairs that may be linked takes n² steps. */
const MOST_AGENTS_TO_PAIR = 2000;
/** Each attempt aims at fewer cliques than the last, for a margin. */
const ATTEMPTS_TO_CERTIFY = 3;

/** The DAG's links, and as few more as it can find that certify `required`. Throws if it finds none. */
export async function reachGuarantee(
  dag: Dag,
  required: number,
  budget: Budget,
  options: Stop = {},
): Promise<GuaranteeDesign> {
  const obstacle = baseObstacleOf(dag, required, budget) ?? countingObstacleOf(dag.size, required, budget);
  if (obstacle) throw notReached('guarantee', required, obstacle);

  const reach = new ReachSearch(dag, required, budget, options.deadline ?? Infinity);
  const whyNot = await drive(reach.search(), options);
  if (reach.best) return reach.best;
  throw notReached('guarantee', required, whyNot);
}

class ReachSearch {
  best?: GuaranteeDesign;
  private readonly existing: Graph;
  private whyNot = 'The search found no links within the budget that certify it.';

  constructor(
    private readonly dag: Dag,
    private readonly required: number,
    private readonly budget: Budget,
    private readonly deadline: number,
  ) {
    this.existing = undirected(dag);
  }

  /** Returns what to say if `best` is still absent. */
  *search(): Steps<string> {
    const { dag, required, budget, deadline } = this;
    const report = yield* certify(dag, deadline);
    this.offer({ dag, guarantee: report.guarantee.lower });
    if (this.best) return '';
    if (dag.size <= MOST_AGENTS_FOR_EXACT) return yield* this.tryAll();

    const linkable = budget.canLink && (yield* linkableOf(this.existing, budget));
    const obstacle = linkable && rangeObstacleOf(linkable, required, budget);
    if (obstacle) return obstacle;

    const isNew = ([a, b]: Link): boolean => !sortedHas(this.existing[a], b);
    const start = partitionOf(report);
    yield* this.tryCliques(start, budget, linkable?.graph);
    if (!this.best && !budget.oneWay && budget.rounds < dag.size) yield* this.tryFixedRounds(start);
    if (!this.best && linkable) {
      const pairs = yield* pairsOfLightestCover(linkable.graph, deadline);
      yield* this.tryPairs(pairs.filter(isNew));
    }
    if (!this.best && budget.oneWay && linkable) yield* this.tryPairs(edgesOf(linkable.graph).filter(isNew));
    return this.whyNot;
  }

  private *tryAll(): Steps<string> {
    const design = yield* bestOfAll(this.dag, this.budget, this.required, this.deadline);
    if (!design) return this.whyNot;
    this.offer(design);
    return `The best links within the budget promise ${formatRatio(design.guarantee, 'down')}.`;
  }

  /** Fixes each agent's round first and links only across rounds, so that no path can grow too long. */
  private *tryFixedRounds(start: Groups): Steps {
    const { dag, budget } = this;
    const rounds = evenRounds(dag, budget.rounds, mostBlindFor(this.required));
    const across = budget.withRule({ allows: (a, b) => rounds[a] !== rounds[b], isSymmetric: true });
    const canList = across.nearby !== undefined || dag.size <= MOST_AGENTS_TO_PAIR;
    const linkable = canList ? yield* linkableOf(this.existing, across) : undefined;
    yield* this.tryCliques(start, across, linkable?.graph, rounds);
  }

  /** Merges the cliques that the links already have into few enough. */
  private *tryCliques(start: Groups, budget: Budget, linkable?: Graph, rounds?: Int32Array): Steps {
    const { existing } = this;
    const pairing = {
      existing,
      partners: linkable ?? existing,
      canLink: budget.canLink,
      largest: budget.largestClique,
      admits:
        this.dag.linkCount > 0 && budget.inDegree < Infinity
          ? admitsWithin(this.dag, budget.inDegree)
          : undefined,
    };
    let grouping = new Grouping(pairing, start);
    let count = mostBlindFor(this.required);
    for (let attempt = 0; attempt < ATTEMPTS_TO_CERTIFY && count > 0; attempt++) {
      yield* dissolveGroups(grouping, count);
      if (grouping.count > count && linkable) {
        grouping = new Grouping(pairing, yield* fewCliques(linkable, pairing.largest));
        yield* dissolveGroups(grouping, count);
      }
      if (grouping.count > count) return;
      grouping = yield* regroup(grouping, count);
      if (this.dag.linkCount + grouping.cost > 2 * budget.links) return this.noteLinks(grouping.cost);

      // On a large network the bounds may not find these very cliques again, and need a margin.
      const certified = yield* this.tryPairs(grouping.missingLinks, rounds);
      if (certified === undefined || reaches(certified, this.required)) return;
      count -= 2 * Math.ceil(1 / certified - 1 / this.required);
    }
  }

  /** Returns the guarantee that the pairs certify, unless no direction of them fits the budget. */
  private *tryPairs(pairs: readonly Link[], rounds?: Int32Array): Steps<number | undefined> {
    const { dag, required, deadline } = this;
    const added = directedWithin(this.budget, dag, pairs, rounds);
    if (!added) return undefined;
    const linked = withAddedLinks(dag, added);
    const { lower } = (yield* certify(linked, deadline)).guarantee;
    if (!reaches(lower, required)) return lower;
    this.offer({ dag: linked, guarantee: lower });
    if (linked.linkCount > linksOfEvenCliques(dag.size, mostBlindFor(required))) {
      yield* withoutNeedlessLinks(dag, added, required, deadline, (design) => this.offer(design));
    }
    return lower;
  }

  private offer(design: GuaranteeDesign): void {
    if (!reaches(design.guarantee, this.required)) return;
    if (this.budget.fits(design.dag, this.dag)) this.best = design;
    else if (design.dag.linkCount > this.budget.links) {
      this.noteLinks(design.dag.linkCount - this.dag.linkCount);
    }
  }

  private noteLinks(added: number): void {
    const total = formatCount(this.dag.linkCount + added, 'link');
    this.whyNot = `The smallest network that the search found has ${total}, and ${this.budget.linksInWords}.`;
  }
}

function partitionOf(report: BoundsReport): Groups {
  const certificate = report.bounds.find(({ id }) => id === 'clique-partition')?.certificate;
  return certificate?.kind === 'cover' ? certificate.cliques.map(({ agents }) => agents) : [];
}
