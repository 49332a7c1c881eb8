import { targetsIn } from '../coverage/targets.js';
import { hasWeightedGround } from '../coverage/report.js';
import { reachesShare, zoneName } from '../coverage/wording.js';
import type { Box } from '../geometry/box-tree.js';
import { boxAround } from '../geometry/outline.js';
import { InputError } from '../model/errors.js';
import type { Field, Strategy } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import type { FieldObjective } from '../objective/base-objective.js';
import { fieldObjectiveOf } from '../objective/field-objective.js';

/** Half of what a requirement forgives, so that what passes here passes there however it is summed. */
const SLACK = 5e-10;

/** One way to weigh the ground or the targets: all alike, only those of a zone, or as the file does. */
export class Measure {
  readonly total: number;
  /** What the sensors that are there already see. */
  readonly had: number;

  /** `field` has the weights; `existing` are the file's fixed strategies and its agents' picks. */
  constructor(
    readonly field: Field,
    readonly existing: readonly Strategy[],
    readonly zone?: { readonly name: string; readonly box: Box },
  ) {
    const objective = this.objectiveOver([], existing);
    this.total = objective.total ?? 0;
    this.had = objective.fixedValue;
  }

  /** An objective whose first strategies are the options. The rest are always on. */
  objectiveOver(options: readonly Strategy[], on: readonly Strategy[]): FieldObjective {
    return fieldObjectiveOf({ ...this.field, strategies: [...options, ...on.map(alwaysOn)] });
  }

  valueWith(added: readonly Strategy[]): number {
    return this.objectiveOver([], [...this.existing, ...added]).fixedValue;
  }
}

/** Something to cover, and how much of it. */
export interface Aim {
  readonly measure: Measure;
  /** Of the measure's total. */
  readonly share: number;
  /** If so, more is always better, and no share is enough. */
  readonly isOpenEnded?: boolean;
}

export interface Aims {
  /** What must be reached: the share that was asked for, and the file's requirements, where not met already. */
  readonly demands: readonly Aim[];
  /** The file's own objective, of which more is always better. */
  readonly value: Measure;
  /** Plain area, or the targets' weight. */
  readonly whole: Measure;
}

export function aimsOf(field: Field, existing: readonly Strategy[], cover = 0): Aims {
  const shares = new Map<number | undefined, number>();
  for (const requirement of [
    ...(field.coverageRequirements ?? []),
    { kind: 'coverage' as const, share: cover },
  ]) {
    if (requirement.kind !== 'coverage') continue;
    const zone = 'zone' in requirement ? requirement.zone : undefined;
    shares.set(zone, Math.max(shares.get(zone) ?? 0, requirement.share));
  }
  const whole = new Measure({ ...field, zones: undefined }, existing);
  const all = Array.from(shares, ([zone, share]) => ({
    measure: zone === undefined ? whole : zoneMeasure(field, existing, zone),
    share,
  }));
  for (const { measure } of all) {
    if (measure.total > 0) continue;
    const where = measure.zone?.name ?? 'the file';
    throw new InputError('nothing-to-cover', `There is nothing to cover in ${where}.`);
  }
  // The narrowest first, as what covers a zone helps the whole, and seldom the other way round.
  const demands = all
    .filter((aim) => shortfallOf(aim, aim.measure.had) > 0)
    .sort((a, b) => a.measure.total - b.measure.total);
  return { demands, whole, value: hasWeightedGround(field) ? new Measure(field, existing) : whole };
}

/** The value that meets the aim. */
export function needOf({ measure, share }: Aim): number {
  return (share - SLACK) * measure.total;
}

export function shortfallOf(aim: Aim, value: number): number {
  return Math.max(0, needOf(aim) - value);
}

/** If so, every point must be seen, and any points at all give a true bound. */
export function isTotal({ share, isOpenEnded }: Aim): boolean {
  return !isOpenEnded && reachesShare(share, 1);
}

export function alwaysOn(strategy: Strategy): Strategy {
  return { ...strategy, fixed: true };
}

function zoneMeasure(field: Field, existing: readonly Strategy[], index: number): Measure {
  const { region, targets, zones = [] } = field;
  const zone = { name: zoneName(field, index), box: boxAround(zones[index].vertices) };
  if (region && OBJECTIVE_TRAITS[field.objective].scoresGround) {
    const weighted = [
      { shape: region.shape, vertices: region.vertices, weight: 0 },
      { ...zones[index], weight: 1, unweighted: false },
    ];
    return new Measure({ ...field, zones: weighted }, existing, zone);
  }
  const inside = new Set(targetsIn(field, zones[index]));
  const masked = targets.map((target, at) => (inside.has(at) ? target : { ...target, weight: 0 }));
  return new Measure({ ...field, targets: masked }, existing, zone);
}
