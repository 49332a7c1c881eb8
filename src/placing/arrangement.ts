import { barriersOf } from '../geometry/barriers.js';
import type { Box } from '../geometry/box-tree.js';
import { boxesMeet, squareAround } from '../geometry/sides.js';
import type { Field, Strategy } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { shiftBox } from '../objective/area/piece-sweep.js';
import { footprintIn } from '../shapes/sensor.js';
import { isSensor } from '../shapes/table.js';
import type { Steps } from '../work/steps.js';
import { type Aim, type Measure, shortfallOf } from './aims.js';
import type { Candidate, Supply } from './supply.js';

/** Sliding and turning takes these steps in turn, each for at most so many sweeps. */
const POLISH = { steps: [1 / 2, 1 / 4, 1 / 8, 1 / 20], sweeps: 4 };
/** A move must gain this share of what the sensor adds, or else end a shortfall. */
const WORTH_A_MOVE = 1e-5;
/** About what it takes to trace and score one strategy among its neighbors, and to file one target. */
const STEPS = { strategy: 40_000, target: 100 };
const EVERYWHERE: Box = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity };

const knownBoxes = new WeakMap<Strategy, Box>();

/** Some placed candidates and their exact values, kept up to date as they move or go. */
export class Arrangement {
  readonly placed: Candidate[];
  private readonly measures: readonly Measure[];
  private values: number[];

  /** Moves serve the demands first, and then the goal, if there is one. */
  constructor(
    placed: readonly Candidate[],
    private readonly demands: readonly Aim[],
    private readonly goal?: Measure,
  ) {
    this.placed = [...placed];
    this.measures = [...new Set([...demands.map(({ measure }) => measure), ...(goal ? [goal] : [])])];
    this.values = this.measures.map((measure) => measure.valueWith(placed.map(({ strategy }) => strategy)));
  }

  get meetsDemands(): boolean {
    return this.shortfallAt(this.values) === 0;
  }

  get shortfall(): number {
    return this.shortfallAt(this.values);
  }

  /** What the demands ask of the new sensors, in all. */
  get demanded(): number {
    return this.shortfallAt(this.measures.map(({ had }) => had));
  }

  get goalValue(): number {
    return this.goalAt(this.values);
  }

  shortfallFor(aim: Aim): number {
    return shortfallOf(aim, this.values[this.measures.indexOf(aim.measure)]);
  }

  /** Removes, the least useful first, each one without which the demands still hold and the goal loses nothing. */
  *prune(): Steps {
    for (const { candidate, without } of yield* this.byUsefulness()) {
      if (!this.isAsGood(without)) continue;
      const index = this.placed.indexOf(candidate);
      const [worth] = yield* this.worthsInPlaceOf(index, [candidate]);
      const values = this.values.map((value, at) => value - worth[at]);
      if (this.isAsGood(values)) this.remove(index, values);
    }
  }

  *dropLeastUseful(): Steps {
    const [{ candidate, without }] = yield* this.byUsefulness();
    this.remove(this.placed.indexOf(candidate), without);
  }

  /** A pattern search on exact values. Without a goal, it ends as soon as the demands are met. */
  *polish(supply: Supply): Steps {
    if (supply.isComplete) return;
    for (const step of POLISH.steps) {
      let stirred = [EVERYWHERE];
      for (let sweep = 0; sweep < POLISH.sweeps && stirred.length > 0; sweep++) {
        const moved: Box[] = [];
        for (const [index, candidate] of this.placed.entries()) {
          if (!this.goal && this.meetsDemands) return;
          const box = this.boxOf(candidate.strategy);
          if (!stirred.some((other) => boxesMeet(box, other))) continue;
          if (yield* this.improve(index, supply.variantsOf(candidate, step))) moved.push(box);
        }
        stirred = moved;
      }
    }
  }

  /** For each option and each measure, what the option would add if it stood in for one of the placed. */
  *worthsInPlaceOf(index: number, options: readonly Candidate[]): Steps<number[][]> {
    const strategies = options.map(({ strategy }) => strategy);
    const boxes = strategies.map((strategy) => this.boxOf(strategy));
    const isNear = (box: Box): boolean => boxes.some((own) => boxesMeet(own, box));
    const others = this.placed.filter((_, at) => at !== index).map(({ strategy }) => strategy);
    const worths = options.map((): number[] => []);
    for (const measure of this.measures) {
      if (measure.zone && !isNear(measure.zone.box)) {
        for (const worth of worths) worth.push(0);
        continue;
      }
      const neighbors = [...measure.existing, ...others].filter((other) => isNear(this.boxOf(other)));
      const selection = measure.objectiveOver(strategies, neighbors).createSelection();
      worths.forEach((worth, option) => worth.push(selection.gain(option)));
      yield (
        STEPS.strategy * (options.length + neighbors.length) + STEPS.target * measure.field.targets.length
      );
    }
    return worths;
  }

  private *improve(index: number, variants: readonly Candidate[]): Steps<boolean> {
    if (variants.length === 0) return false;
    const [own, ...worths] = yield* this.worthsInPlaceOf(index, [this.placed[index], ...variants]);
    const least = WORTH_A_MOVE * Math.max(...own);
    const outcomes = worths.map((worth) => this.values.map((value, at) => value - own[at] + worth[at]));
    let hasMoved = false;
    outcomes.forEach((values, variant) => {
      const [before, after] = [this.shortfall, this.shortfallAt(values)];
      const isBetter =
        before > 0
          ? after === 0 || after < before - Math.min(least, before / 10)
          : after === 0 && this.goalAt(values) > this.goalValue + least;
      if (!isBetter) return;
      this.values = values;
      this.placed[index] = variants[variant];
      hasMoved = true;
    });
    return hasMoved;
  }

  private *byUsefulness(): Steps<{ candidate: Candidate; without: number[] }[]> {
    const ranked = [];
    for (const [index, candidate] of this.placed.entries()) {
      const [worth] = yield* this.worthsInPlaceOf(index, [candidate]);
      const without = this.values.map((value, at) => value - worth[at]);
      const loss = worth.reduce((sum, part) => sum + part, 0);
      ranked.push({ candidate, without, loss, shortfall: this.shortfallAt(without) });
    }
    return ranked.sort((a, b) => a.shortfall - b.shortfall || a.loss - b.loss);
  }

  private isAsGood(values: readonly number[]): boolean {
    return this.shortfallAt(values) === 0 && this.goalAt(values) >= this.goalValue;
  }

  private remove(index: number, values: number[]): void {
    this.placed.splice(index, 1);
    this.values = values;
  }

  private shortfallAt(values: readonly number[]): number {
    return this.demands.reduce(
      (sum, aim) => sum + shortfallOf(aim, values[this.measures.indexOf(aim.measure)]),
      0,
    );
  }

  private goalAt(values: readonly number[]): number {
    return this.goal ? values[this.measures.indexOf(this.goal)] : 0;
  }

  private boxOf(strategy: Strategy): Box {
    let box = knownBoxes.get(strategy);
    if (!box) knownBoxes.set(strategy, (box = boxSeenBy(strategy, this.measures[0].field)));
    return box;
  }
}

/** A target may be seen along a wall or on the rim, where no footprint holds it. */
function boxSeenBy(strategy: Strategy, field: Field): Box {
  if (!isSensor(strategy)) return EVERYWHERE;
  if (!OBJECTIVE_TRAITS[field.objective].scoresGround) {
    return squareAround(strategy.center, 1.001 * strategy.radius);
  }
  const { box, center } = footprintIn(barriersOf(field), strategy);
  return shiftBox(box, center);
}
