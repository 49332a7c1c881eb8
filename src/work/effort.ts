import { mustStop, type Stop } from './deadline.js';
import { drive } from './drive.js';
import type { Steps } from './steps.js';

/** A visit to an entry of a list mostly waits for memory. */
const STEPS_PER_VISIT = 4;
const STEPS_BETWEEN_CLOCK_READINGS = 200_000;

/**
 * Counts the steps of a search whose inner loops are too hot to be generators. It ends by this count and not
 * by the clock, so that it ends in the same place on every machine. The clock only cuts it short.
 */
export class Effort {
  private steps = 0;
  /** Whether a deadline or a cancellation came before the work was done. */
  wasCut = false;
  private limit = Infinity;
  private stop: Stop = {};
  private isStopped = false;
  private nextReading = 0;

  get spent(): number {
    return this.steps;
  }

  visit(entries: number): void {
    this.steps += STEPS_PER_VISIT * entries;
  }

  restart(): void {
    this.steps = 0;
  }

  /** Starts a stage of the search, with this many steps before it. */
  allow(steps: number, stop: Stop = {}): void {
    this.limit = this.steps + steps;
    this.stop = stop;
    this.isStopped = false;
    this.nextReading = 0;
  }

  isOver(): boolean {
    if (this.steps >= this.limit) return true;
    if (this.steps >= this.nextReading) {
      this.nextReading = this.steps + STEPS_BETWEEN_CLOCK_READINGS;
      this.isStopped = mustStop(this.stop);
      this.wasCut ||= this.isStopped;
    }
    return this.isStopped;
  }

  /** Visits items while the stage lasts, without blocking the thread. Says whether it lasted to the end. */
  async forEach<Item>(items: Iterable<Item>, take: (item: Item) => void): Promise<boolean> {
    await drive(this.visiting(items, take), {});
    return !this.isOver();
  }

  private *visiting<Item>(items: Iterable<Item>, take: (item: Item) => void): Steps<void> {
    for (const item of items) {
      if (this.isOver()) return;
      const before = this.steps;
      this.visit(1);
      take(item);
      yield this.steps - before;
    }
  }
}
