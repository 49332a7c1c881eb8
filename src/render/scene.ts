import type { BoundId, BoundsReport, RequirementVerdict } from '../bounds/report.js';
import type { Dag, Link } from '../model/dag.js';
import type { Field } from '../model/network.js';
import type { SelectedPart } from '../model/selection.js';
import type { Coverage, SynchronousRun } from '../solve/results.js';

/** All that a picture can show of one text. */
export interface Scene {
  readonly title: string;
  readonly field: Field;
  readonly dag: Dag;
  /** The plan's image, as a data URL. */
  readonly image?: string;
  readonly bounds: BoundsReport;
  /** Whether the bounds may still narrow. */
  readonly searching?: boolean;
  readonly verdict?: RequirementVerdict;
  readonly coverage?: Coverage;
  readonly synchronous?: SynchronousRun;
}

export type RunName = 'greedy' | 'fullInformation' | 'optimum';

export interface Step {
  readonly by: 'agent' | 'round';
  /** From 0. */
  readonly index: number;
}

/** What the user chose to look at. */
export interface View {
  readonly run: RunName;
  readonly step?: Step;
  readonly selection?: SelectedPart;
  /** The bound whose certificate is marked on the graph. */
  readonly bound?: BoundId;
  /** A link that is not in the file, shown as it would be. */
  readonly suggestion?: Link;
}

export function runTitle(run: RunName, { optimum }: Coverage): string {
  if (run === 'optimum') return optimum.proved ? 'Optimum' : 'Best known';
  return run === 'greedy' ? 'Greedy' : 'Full information';
}

export function hasGeometry({ strategies, targets }: Field): boolean {
  return strategies.some((strategy) => strategy.kind === 'disk') || targets.some((target) => target.position);
}
