import type { Steps } from '../../work/steps.js';
import { type DesignInput, LocalDesigner } from './designer.js';

/** Looks for the least k that links within the budget can certify, and then for the fewest such links. */
export class LeastBlindSearch {
  /** The designer with the least k that has a solution. */
  best?: LocalDesigner;
  private readonly designers = new Map<number, LocalDesigner>();

  constructor(
    private readonly input: DesignInput,
    private readonly onShare: (done: number) => void,
  ) {}

  /** Whether it is proved that no links within the budget certify a smaller k. */
  get isOptimal(): boolean {
    const blind = this.best?.blind ?? Infinity;
    return blind === 1 || this.designers.get(blind - 1)?.isImpossible === true;
  }

  *run(): Steps {
    // Without links, k is the size of the largest set.
    let solved = this.input.sets[0]?.agents.length ?? 1;
    let best = yield* this.started(solved);
    for (let failed = 0; solved - failed > 1;) {
      const designer = yield* this.started((failed + solved) >> 1);
      if (designer.best) [best, solved] = [designer, designer.blind];
      else failed = designer.blind;
    }
    this.onShare(0.3);
    // A full search may fit what the first construction could not.
    const first = best;
    while (best.blind > 1) {
      const designer = yield* this.started(best.blind - 1);
      yield* designer.improve();
      if (!designer.best) break;
      this.best = best = designer;
    }
    this.onShare(0.65);
    if (best === first) yield* best.improve();
  }

  private *started(blind: number): Steps<LocalDesigner> {
    const known = this.designers.get(blind);
    if (known) return known;
    const designer = new LocalDesigner(this.input, blind);
    this.designers.set(blind, designer);
    yield* designer.start();
    if (designer.best) this.best = designer;
    return designer;
  }
}
