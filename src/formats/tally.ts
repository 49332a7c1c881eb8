import { formatCount } from '../text/numbers.js';

/** Counts the lines on which one thing happened, so that a single note can report them all. */
export class Tally {
  count = 0;
  private firstLine = 0;

  add(line: number): void {
    if (this.count++ === 0) this.firstLine = line;
  }

  /** "Dropped 3 self-loops (the first on line 7).", or no note if there was none. */
  notes(verb: string, singular: string, plural?: string): string[] {
    if (this.count === 0) return [];
    const where = this.count === 1 ? `line ${this.firstLine}` : `the first on line ${this.firstLine}`;
    return [`${verb} ${formatCount(this.count, singular, plural)} (${where}).`];
  }
}
