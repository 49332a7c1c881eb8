import { mustStop, type Stop } from './deadline.js';
import { drive } from './drive.js';
import type { Steps } from './steps.js';

/** A unit of work is one step along a list. This many fill about a second, or two on a large network. */
export const WORK_PER_SECOND = 5e7;
const WORK_BETWEEN_CLOCK_READINGS = 50_000;

/**
 * Counts a search's work. Searches end by this count and not by the clock, so that they end in the same
 * place on every machine. The clock only cuts them short.
 */
export class Effort {
  spent = 0;
  /** Whether a deadline or a cancellation came before the work was done. */
  wasCut = false;
  private limit = Infinity;
  private stop: Stop = {};
  private isStopped = false;
  private nextReading = 0;

  /** Starts a stage of the search, with this much work before it. */
  allow(work: number, stop: Stop = {}): void {
    this.limit = this.spent + work;
    this.stop = stop;
    this.isStopped = false;
    this.nextReading = 0;
  }

  isOver(): boolean {
    if (this.spent >= this.limit) return true;
    if (this.spent >= this.nextReading) {
      this.nextReading = this.spent + WORK_BETWEEN_CLOCK_READINGS;
      this.isStopped = mustStop(this.stop);
      this.wasCut ||= this.isStopped;
    }
    return this.isStopped;
  }

  /** Visits items while the stage lasts, without blocking the thread. Says whether it lasted to the end. */
  async forEach<Item>(items: Iterable<Item>, visit: (item: Item) => void): Promise<boolean> {
    await drive(this.visiting(items, visit), {});
    return !this.isOver();
  }

  private *visiting<Item>(items: Iterable<Item>, visit: (item: Item) => void): Steps<void> {
    for (const item of items) {
      if (this.isOver()) return;
      const before = this.spent++;
      visit(item);
      yield this.spent - before;
    }
  }
}
