import { type BestColoring, searchColoring } from '../graph/chromatic.js';
import { cliquePartitionAlong, greedyCliquePartition } from '../graph/clique-partition.js';
import { coresOf } from '../graph/cores.js';
import { ascending } from '../model/order.js';
import { type Graph, type Groups, groupsOf, type Incumbent, labelsOf, undirected } from '../graph/graph.js';
import { breadthFirstOrder, colorAlong } from '../graph/greedy-coloring.js';
import { greedyClique, greedyIndependentSet } from '../graph/greedy.js';
import { searchClique } from '../graph/max-clique.js';
import { otherLargestSet } from '../graph/other-independent-set.js';
import { IndependenceBounds } from '../graph/independence-bounds.js';
import { type Steps, STEPS_PER_SECOND, together, until } from '../work/steps.js';
import type { Dag } from '../model/dag.js';
import { buildReport } from './build-report.js';
import type { Evidence } from './evidence.js';
import { coverOfPartition, type ExactCover, exactCover, totalOf } from './exact-cover.js';
import type { BoundsReport } from './report.js';
import { type WatchedSet, withWatcher } from './watcher.js';
import { MOST_AGENTS_FOR_EXACT, type WorstCaseProof } from './worst-case-program.js';
import { searchWorstCase } from './worst-case.js';

/** ω is mostly the easier of the two, and it is where the proof of χ begins. */
const CLIQUE_HEAD_START = 0.15 * STEPS_PER_SECOND;

/** A report sorts and verifies every certificate, which allocates for each agent and reads each link many times. */
export function stepsOfReport(dag: Dag): number {
  return 2000 * dag.size + 200 * dag.linkCount;
}

/** What is known of one DAG. It starts from near-linear heuristics, and its searches narrow it. */
export class Analysis {
  private readonly graph: Graph;
  private readonly greedyClasses: Groups;
  private readonly clique: Incumbent;
  private readonly coloring: BestColoring;
  private readonly quickPartition: Groups;
  private independent: WatchedSet;
  private independentUpper: number;
  private independence?: IndependenceBounds;
  private worstCase?: WorstCaseProof;

  constructor(private readonly dag: Dag) {
    const graph = (this.graph = undirected(dag));
    const cores = coresOf(graph);
    const colorings = [dag.order, cores.order, breadthFirstOrder(graph)].map((order) =>
      groupsOf(colorAlong(graph, order)),
    );
    const classes = shortest(colorings);
    this.greedyClasses = colorings[0];
    this.clique = { members: greedyClique(graph, cores), upper: classes.length };
    // Colouring breadth first takes two colours on a bipartite graph, so a third proves that χ ≥ 3.
    this.coloring = { classes, lower: Math.min(classes.length, 3) };
    this.quickPartition = shortest([cliquePartitionAlong(graph, [dag.order]), greedyCliquePartition(graph)]);
    const independentSet = longest([greedyIndependentSet(graph), longest(colorings.flat())]);
    this.independent = withWatcher(dag, graph, independentSet);
    this.independentUpper = this.quickPartition.length;
  }

  /** The searches that can move the guarantee: α, α* and, for a few agents, the worst case itself. */
  *searchGuarantee(deadline: number): Steps {
    if (this.independent.independentSet.length < this.quickPartition.length) {
      const independence = (this.independence = yield* IndependenceBounds.of(this.graph));
      yield* independence.warmUp();
      yield* together([independence.searchCover(deadline), this.searchIndependent(independence)]);
    } else {
      yield* this.searchWatcher();
    }
    if (this.dag.size > MOST_AGENTS_FOR_EXACT) return;
    const { exact, upper } = this.report().guarantee;
    if (!exact) this.worstCase = yield* searchWorstCase(this.dag, upper, deadline);
  }

  /** The search for α* alone, which is all that the promise needs past a few agents. */
  *searchCover(deadline: number): Steps {
    if (this.independent.independentSet.length === this.quickPartition.length) return;
    const independence = (this.independence = yield* IndependenceBounds.of(this.graph));
    yield* independence.warmUp();
    yield* independence.searchCover(deadline);
  }

  /** The searches for ω and χ, on which only the paper's looser bounds rest. */
  *searchPaperBounds(): Steps {
    const { graph, clique, coloring } = this;
    const settled = (): boolean => {
      this.exchangeBounds();
      return clique.members.length === clique.upper && coloring.lower === coloring.classes.length;
    };
    const searches = [searchClique(graph, clique), searchColoring(graph, coloring)];
    yield* until(settled, together(searches, CLIQUE_HEAD_START));
  }

  /** ω ≤ χ, and no colour class is larger than α. */
  private exchangeBounds(): void {
    const { clique, coloring } = this;
    const fewestClasses = Math.ceil(this.dag.size / Math.max(this.independentUpper, 1));
    clique.upper = Math.min(clique.upper, coloring.classes.length);
    coloring.lower = Math.max(coloring.lower, clique.members.length, fewestClasses);
  }

  private *searchIndependent(independence: IndependenceBounds): Steps {
    yield* independence.searchIndependent();
    this.independent = this.bestIndependent();
    this.independentUpper = this.independent.independentSet.length;
    yield* this.searchWatcher();
  }

  /** A largest set that nobody sees holds all unseen agents, so any other one has a member that is seen. */
  private *searchWatcher(): Steps {
    if (this.independent.watcher !== undefined) return;
    const other = yield* otherLargestSet(this.graph, this.independent.independentSet);
    if (other) this.independent = withWatcher(this.dag, this.graph, other);
  }

  private bestIndependent(): WatchedSet {
    const found = this.independence?.independentSet ?? [];
    if (found.length <= this.independent.independentSet.length) return this.independent;
    return withWatcher(this.dag, this.graph, found);
  }

  private evidence(): Evidence {
    const { dag, independence, quickPartition } = this;
    const partition = inOrder(
      shortest([quickPartition, independence?.partition ?? quickPartition]),
      dag.size,
    );
    const { independentSet, watcher } = this.bestIndependent();
    return {
      clique: sorted(this.clique.members),
      partition,
      cover: this.coverLighterThan(partition) ?? coverOfPartition(partition),
      greedyClasses: this.greedyClasses,
      classes: inOrder(this.coloring.classes, dag.size),
      independentSet: sorted(independentSet),
      watcher,
      worstCase: this.worstCase,
    };
  }

  private coverLighterThan(partition: Groups): ExactCover | undefined {
    if (!this.independence?.coverIsFractional) return undefined;
    const cover = exactCover(this.dag.size, this.independence.cover);
    if (totalOf(cover) >= partition.length * cover.denominator) return undefined;
    return { ...cover, cliques: cover.cliques.map(sorted) };
  }

  /** `finished` says that all searches have run to their ends. */
  report(finished = false): BoundsReport {
    const { independence } = this;
    this.exchangeBounds();
    return buildReport(this.dag, this.evidence(), {
      cliqueUpper: this.clique.upper,
      chromaticLower: this.coloring.lower,
      independentUpper: Math.min(this.independentUpper, independence?.independentUpper ?? Infinity),
      coverLower: independence?.coverIsLightest ? undefined : (independence?.coverLower ?? 0),
      finished,
    });
  }
}

function shortest(candidates: readonly Groups[]): Groups {
  return candidates.reduce((best, candidate) => (candidate.length < best.length ? candidate : best));
}

function longest(candidates: Groups): readonly number[] {
  return candidates.reduce((best, candidate) => (candidate.length > best.length ? candidate : best), []);
}

function sorted(agents: readonly number[]): number[] {
  return agents.toSorted(ascending);
}

/** Each group ascending, and the groups by their first members. */
function inOrder(groups: Groups, size: number): Groups {
  const ordered: number[][] = [];
  const byLabel = groups.map((): number[] => []);
  labelsOf(groups, size).forEach((label, agent) => {
    if (byLabel[label].push(agent) === 1) ordered.push(byLabel[label]);
  });
  return ordered;
}
