import type { CoverClique } from './fractional-cover.js';
import { stepsOfGreedyOn } from './costs.js';
import { type Graph, type Groups } from './graph.js';
import { type Kernel, kernelOf, restoreDropped } from './kernel.js';
import { ComponentBounds } from './component-bounds.js';
import { inTurn, type Steps, together } from '../work/steps.js';

/** Setting up the searches of one component, however small. */
const STEPS_PER_COMPONENT = 1000;

/** Independent sets and clique covers of a whole graph, put together from those of its kernel's components. */
export class IndependenceBounds {
  private constructor(
    private readonly kernel: Kernel,
    private readonly components: readonly ComponentBounds[],
  ) {}

  static *of(graph: Graph): Steps<IndependenceBounds> {
    const kernel = yield* kernelOf(graph);
    const components: ComponentBounds[] = [];
    for (const component of kernel.components) {
      components.push(new ComponentBounds(component));
      yield STEPS_PER_COMPONENT + stepsOfGreedyOn(component.graph);
    }
    return new IndependenceBounds(kernel, components);
  }

  warmUp(): Steps {
    return together(this.components.map((component) => component.warmUp()));
  }

  /** The exact searches need much memory, so they take one component at a time. */
  searchIndependent(): Steps {
    const improving = together(this.components.map((component) => component.improveIndependent()));
    return together([inTurn(this.components, (component) => component.proveIndependent()), improving]);
  }

  searchCover(deadline: number): Steps {
    const improving = together(this.components.map((component) => component.improvePartition()));
    return together([inTurn(this.components, (component) => component.minimizeCover(deadline)), improving]);
  }

  get independentSet(): number[] {
    return this.gather((component, copy) => component.independent.members.map((member) => copy[member]));
  }

  get independentUpper(): number {
    return this.sum((component) => component.independentUpper);
  }

  get partition(): Groups {
    const cliques = this.gather((component, copy) =>
      component.partition.map((clique) => renamed(clique, copy)),
    );
    restoreDropped(this.kernel, cliques);
    return cliques;
  }

  get cover(): CoverClique[] {
    const cover = this.gather((component, copy) =>
      component.cover.map(({ members, weight }) => ({ members: renamed(members, copy), weight })),
    );
    const cliques = cover.map((clique) => clique.members);
    restoreDropped(this.kernel, cliques);
    return cover;
  }

  get coverIsFractional(): boolean {
    return this.components.some((component) => component.coverIsFractional);
  }

  get coverLower(): number {
    return this.sum((component) => component.coverLower);
  }

  get coverIsLightest(): boolean {
    return this.components.every((component) => component.coverIsLightest);
  }

  private gather<Item>(itemsOf: (component: ComponentBounds, copy: readonly number[]) => Item[]): Item[] {
    return this.components.flatMap((component) =>
      component.copies.flatMap((copy) => itemsOf(component, copy)),
    );
  }

  private sum(valueOf: (component: ComponentBounds) => number): number {
    return this.components.reduce((sum, component) => sum + component.copies.length * valueOf(component), 0);
  }
}

function renamed(members: readonly number[], names: readonly number[]): number[] {
  return members.map((member) => names[member]);
}

export function* largestIndependentSet(graph: Graph): Steps<number[]> {
  const independence = yield* IndependenceBounds.of(graph);
  yield* independence.warmUp();
  yield* independence.searchIndependent();
  return independence.independentSet;
}
