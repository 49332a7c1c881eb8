import { InputError } from '../../model/errors.js';
import type { Field, Sensor, Strategy } from '../../model/network.js';
import { rimStrengthOf, sensorOf, strengthOf } from '../../shapes/table.js';
import type { Steps } from '../../work/steps.js';
import { FieldObjective, noiseWithin, ROUNDING, valueIn } from '../base-objective.js';
import type { CellTable, Places } from '../cell-table.js';
import type { Selection } from '../objective.js';
import { type OverlapIndex, SpatialOverlapIndex } from '../overlap-index.js';
import { areaCells, areaPlaces } from './cells.js';
import { DiskSelection } from './disk-selection.js';
import { FootprintSelection } from './footprint-selection.js';
import { Footprints } from './footprints.js';
import { Ground } from './ground.js';
import { LoneDisks } from './lone-disks.js';
import { PieceSweep } from './piece-sweep.js';
import { totalGround } from './total.js';

/** A sweep over footprints takes about this many times as long as a gain among plain disks. */
const SWEEP_COST = 8;

/** The weighted area that the picks cover on the ground. */
export class AreaObjective extends FieldObjective {
  readonly rounding = ROUNDING;
  readonly gainCost: number;
  readonly ground: Ground;
  readonly footprints: Footprints;
  readonly strengths: Float64Array;
  readonly sweep: PieceSweep;
  readonly areas: Float64Array;
  /** Present for whole disks of full strength on open, even ground, whose gains have a quicker method. */
  private readonly plainDisks?: LoneDisks;
  private knownTotal?: number;
  private knownFixedValue?: number;

  constructor(field: Field) {
    super(field);
    const sensors = field.strategies.map(sensorWithArea);
    this.ground = new Ground(field);
    this.footprints = new Footprints(sensors, this.barriers, this.hasOnlyOpenDisks);
    this.strengths = new Float64Array(field.strategies.map(strengthOf));
    this.sweep = new PieceSweep(this.ground);
    this.areas = new Float64Array(sensors.length).fill(NaN);
    const isPlain = this.hasOnlyOpenDisks && !this.gradedRule && this.ground.weights.length === 0;
    const { disks } = this.footprints.tree;
    if (isPlain) this.plainDisks = new LoneDisks(disks, this.ground.region, field.region?.vertices);
    this.gainCost = isPlain ? 1 : SWEEP_COST;
  }

  get total(): number | undefined {
    return (this.knownTotal ??= totalGround(this.field, this.ground));
  }

  get fixedValue(): number {
    return (this.knownFixedValue ??= valueIn(this.createEmptySelection(), this.fixed));
  }

  createSelection(): Selection {
    const selection = this.createEmptySelection();
    for (const strategy of this.fixed) selection.add(strategy, true);
    return selection;
  }

  noiseOf(strategy: number): number {
    const { x, y, radius } = this.footprints.tree.disks;
    return noiseWithin({ center: { x: x[strategy], y: y[strategy] }, radius: radius[strategy] });
  }

  createOverlapIndex(): OverlapIndex {
    const { footprints } = this;
    const mayOverlap = footprints.areDisks ? undefined : footprints.mayOverlap.bind(footprints);
    return new SpatialOverlapIndex(this.field.strategies, footprints.tree, mayOverlap);
  }

  cells(used: readonly number[]): Steps<CellTable | undefined> {
    return areaCells(this, used);
  }

  places(used: readonly number[]): Steps<Places | undefined> {
    return areaPlaces(this, used);
  }

  coveredTargets(): boolean[] {
    return [];
  }

  private createEmptySelection(): DiskSelection | FootprintSelection {
    return this.plainDisks
      ? new DiskSelection(this.footprints.tree, this.plainDisks)
      : new FootprintSelection(this);
  }
}

function sensorWithArea(strategy: Strategy): Sensor {
  const sensor = sensorOf(strategy);
  if (!sensor) throw new InputError('set-under-area', `The ${strategy.kind} "${strategy.name}" has no area.`);
  if (rimStrengthOf(strategy) === strengthOf(strategy)) return sensor;
  throw new InputError(
    'fading-needs-targets',
    `"${strategy.name}" fades, which needs the objective targets.`,
  );
}
