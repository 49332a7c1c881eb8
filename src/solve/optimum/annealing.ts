import { randomBelow, type Random } from '../../model/random.js';
import { transpose, type Cover, type Lists } from './cover.js';
import type { Incumbent } from './incumbent.js';
import type { Steps } from '../../work/steps.js';

const STAGES = 32;
/** The first temperature, as a share of the mean worth of a taken option. */
const HOTTEST = 0.18;
const WORK_PER_PAUSE = 20_000;

/** Local search: swaps a taken option for another of its group, early on also at a loss. */
export class Annealer {
  private readonly cellsOf: Lists;
  /** For each cell, how many taken options cover it. */
  private readonly takers: Int32Array;
  private readonly isTaken: Uint8Array;
  /** Each group's options, the taken ones first. */
  private readonly slots: Int32Array;

  constructor(
    private readonly cover: Cover,
    private readonly best: Incumbent,
    private readonly random: Random,
  ) {
    this.cellsOf = transpose(cover.cells, cover.ids.length);
    this.takers = new Int32Array(cover.weights.length);
    this.isTaken = new Uint8Array(cover.ids.length);
    this.slots = new Int32Array(cover.ids.length);
  }

  /** Cools once from the best solution, visiting about `work` cells. Returns where it came to rest. */
  *cool(work: number): Steps<Uint8Array> {
    this.startFrom(this.best.isTaken);
    const meanWorth = this.best.value / this.cover.capacity.reduce((sum, places) => sum + places, 0);
    for (let stage = 0; stage <= STAGES; stage++) {
      const temperature = meanWorth * HOTTEST * (1 - stage / STAGES) ** 2;
      for (let left = work / STAGES; left > 0; left -= WORK_PER_PAUSE) {
        this.swapAt(temperature, Math.min(left, WORK_PER_PAUSE));
        yield;
      }
      this.best.offer(this.isTaken);
    }
    return this.isTaken.slice();
  }

  private startFrom(solution: Uint8Array): void {
    const { groupStart, capacity } = this.cover;
    this.takers.fill(0);
    this.isTaken.fill(0);
    capacity.forEach((places, group) => {
      let front = groupStart[group];
      let back = groupStart[group + 1];
      for (let option = groupStart[group]; option < groupStart[group + 1]; option++) {
        this.slots[solution[option] ? front++ : --back] = option;
      }
      for (let place = 0; place < places; place++) this.take(this.slots[groupStart[group] + place]);
    });
  }

  private swapAt(temperature: number, work: number): void {
    const { groupStart, groupOf, capacity } = this.cover;
    const { slots, random, cellsOf } = this;
    while (work > 0) {
      const to = randomBelow(random, slots.length);
      const group = groupOf[to];
      if (to < groupStart[group] + capacity[group]) continue;
      const from = groupStart[group] + (capacity[group] > 1 ? randomBelow(random, capacity[group]) : 0);
      const leaving = slots[from];
      const entering = slots[to];
      const loss = this.release(leaving) - this.gain(entering);
      const isAccepted = loss <= 0 || (loss < 12 * temperature && random() < Math.exp(-loss / temperature));
      if (isAccepted) {
        slots[from] = entering;
        slots[to] = leaving;
      }
      this.take(slots[from]);
      work -= 10 + 3 * (cellsOf.start[entering + 1] - cellsOf.start[entering]);
    }
  }

  private gain(option: number): number {
    const { start, items } = this.cellsOf;
    const { weights, ownWeights } = this.cover;
    let gain = ownWeights[option];
    for (let at = start[option]; at < start[option + 1]; at++) {
      if (this.takers[items[at]] === 0) gain += weights[items[at]];
    }
    return gain;
  }

  private take(option: number): void {
    const { start, items } = this.cellsOf;
    this.isTaken[option] = 1;
    for (let at = start[option]; at < start[option + 1]; at++) this.takers[items[at]]++;
  }

  /** Returns the weight that is lost. */
  private release(option: number): number {
    const { start, items } = this.cellsOf;
    const { weights, ownWeights } = this.cover;
    this.isTaken[option] = 0;
    let loss = ownWeights[option];
    for (let at = start[option]; at < start[option + 1]; at++) {
      if (--this.takers[items[at]] === 0) loss += weights[items[at]];
    }
    return loss;
  }
}
