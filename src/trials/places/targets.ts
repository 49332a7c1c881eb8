import type { TargetObjective } from '../../objective/targets/objective.js';
import type { PlaceReader, PlaceSampler } from './reader.js';

export const TARGET_PLACES: PlaceReader<TargetObjective> = {
  createMap: ({ weights }) => ({
    size: weights.length,
    visitCovered(world, strategy, visit) {
      const { targets, strengths, strength } = world.lists.of(strategy);
      targets.forEach((target, at) => visit(target, strengths?.[at] ?? strength));
    },
    present: (targets) => ({ targets }),
  }),
  createSampler: (objective) => new TargetSampler(objective),
};

class TargetSampler implements PlaceSampler {
  private targets: readonly number[] = [];
  /** By target, and all 0 between calls. */
  private readonly strengths: Float64Array;

  constructor(private readonly objective: TargetObjective) {
    this.strengths = new Float64Array(objective.weights.length);
  }

  collect(strategy: number): number[] {
    this.targets = this.objective.lists.of(strategy).targets;
    return this.targets.map((target) => this.objective.weights[target]);
  }

  keep(places: ArrayLike<number>): void {
    this.targets = Array.from(places, (place) => this.targets[place]);
  }

  readStrengths(strategy: number, into: Float64Array): void {
    const { targets, strengths, strength } = this.objective.lists.of(strategy);
    for (let at = 0; at < targets.length; at++) this.strengths[targets[at]] = strengths?.[at] ?? strength;
    for (let at = 0; at < this.targets.length; at++) into[at] = this.strengths[this.targets[at]];
    for (const target of targets) this.strengths[target] = 0;
  }
}
