import { filled, valueOf, type Cover } from './cover.js';

/** A branch that can beat the best by no more than this share is not searched, and counts in the ceiling. */
const NEGLIGIBLE = 2e-10;
/** Up to this value, rounding moves a ceiling by far less than `WHOLE_MARGIN`. */
const LARGEST_WHOLE = 1e9;
const WHOLE_MARGIN = 0.01;

/** The best solution of a cover so far. */
export class Incumbent {
  value: number;

  /** `isWhole` says that every solution is worth a whole number. */
  constructor(
    private readonly cover: Cover,
    public isTaken: Uint8Array,
    readonly isWhole: boolean,
  ) {
    this.value = valueOf(cover, isTaken);
  }

  /** Only a ceiling above this leaves hope of a better solution. */
  get cutoff(): number {
    if (this.isWhole && this.value < LARGEST_WHOLE) return this.value + 1 - 2 * WHOLE_MARGIN;
    return this.value * (1 + NEGLIGIBLE);
  }

  /** What a solution can be worth, if none above the cutoff is above this ceiling. */
  ceilingGiven(ceiling: number): number {
    const most = Math.max(ceiling, this.cutoff);
    if (!this.isWhole) return most;
    return Math.floor(most + WHOLE_MARGIN * Math.max(1, most / LARGEST_WHOLE));
  }

  /** Whatever is offered is first made to fit the groups. */
  offer(isPreferred: Uint8Array): void {
    const isTaken = filled(this.cover, isPreferred);
    const value = valueOf(this.cover, isTaken);
    if (value <= this.value) return;
    this.value = value;
    this.isTaken = isTaken;
  }
}
