import { formatCount } from '../../text/numbers.js';
import type { ImportWarning, Remedy } from './source.js';

/** The account that an import gives of its files. */
export class ImportReport {
  readonly notes: string[] = [];
  readonly warnings: ImportWarning[] = [];

  note(...notes: string[]): void {
    this.notes.push(...notes.filter((note) => !this.notes.includes(note)));
  }

  warn(message: string, remedy?: Remedy): void {
    if (this.warnings.every((other) => other.message !== message)) this.warnings.push({ message, remedy });
  }
}

/** Counts the lines on which one thing happened, so that a single note can report them all. */
export class Tally {
  count = 0;
  private firstLine = 0;

  constructor(private readonly lineWord = 'line') {}

  add(line: number): void {
    if (this.count++ === 0) this.firstLine = line;
  }

  /** "Dropped 3 self-loops (the first on line 7).", or no note if there was none. */
  notes(verb: string, singular: string, plural?: string): string[] {
    if (this.count === 0) return [];
    const first = `${this.lineWord} ${this.firstLine}`;
    const where = this.count === 1 ? first : `the first on ${first}`;
    return [`${verb} ${formatCount(this.count, singular, plural)} (${where}).`];
  }
}
