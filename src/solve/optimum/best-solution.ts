import { filled, valueOf, type CellModel } from './model/cell-model.js';

/** A branch that can beat the best by no more than this share is not searched, and counts in the ceiling. */
const NEGLIGIBLE = 2e-10;
/** Up to this value, rounding moves a ceiling by far less than `WHOLE_MARGIN`. */
const LARGEST_WHOLE = 1e9;
const WHOLE_MARGIN = 0.01;

/** Only a ceiling above this leaves hope of beating a solution that is worth `value`. */
export function cutoffFor(value: number, isWhole: boolean): number {
  if (isWhole && value < LARGEST_WHOLE) return value + 1 - 2 * WHOLE_MARGIN;
  return value + NEGLIGIBLE * Math.abs(value);
}

/** The best solution of a model so far. */
export class BestSolution {
  value: number;

  /** `isWhole` says that every solution is worth a whole number. */
  constructor(
    private readonly model: CellModel,
    public isTaken: Uint8Array,
    readonly isWhole: boolean,
  ) {
    this.value = valueOf(model, isTaken);
  }

  get cutoff(): number {
    return cutoffFor(this.value, this.isWhole);
  }

  /** What a solution can be worth, if none above the cutoff is above this ceiling. */
  ceilingGiven(ceiling: number): number {
    const most = Math.max(ceiling, this.cutoff);
    if (!this.isWhole) return most;
    return Math.floor(most + WHOLE_MARGIN * Math.max(1, most / LARGEST_WHOLE));
  }

  /** Whatever is offered is first made to fit the groups. Of equally good solutions the first is kept. */
  offer(isPreferred: Uint8Array): void {
    const isTaken = filled(this.model, isPreferred);
    const value = valueOf(this.model, isTaken);
    if (value <= this.cutoff) return;
    this.value = value;
    this.isTaken = isTaken;
  }
}
