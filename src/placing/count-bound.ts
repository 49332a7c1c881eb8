import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { BestSolution } from '../solve/optimum/best-solution.js';
import { BranchAndBound } from '../solve/optimum/exact/branch-and-bound.js';
import { rootOf } from '../solve/optimum/exact/branch.js';
import { filled } from '../solve/optimum/model/cell-model.js';
import { STEPS_PER_SECOND, type Steps, until } from '../work/steps.js';
import { type Aim, needOf } from './aims.js';
import { type Blend, withCapacity } from './blend.js';

const WORK_TO_RULE_OUT = 1.5 * STEPS_PER_SECOND;
const ROUNDING = 1e-9;

/** What is known of the fewest sensors that meet some aims. */
export class CountBound {
  private exact: number;
  private estimated = 0;

  /** It starts from what holds for any candidates: none sees more than `largestArea`. */
  constructor(aims: readonly Aim[], largestArea: number) {
    this.exact = Math.max(0, ...aims.map((aim) => fewestByArea(aim, largestArea)));
  }

  get lower(): number {
    return Math.max(this.exact, this.estimated);
  }

  /** For a placement of so many, which no bound may pass. */
  beside(upper: number): { lower: number; upper: number; sampled: boolean } {
    const lower = Math.min(upper, this.lower);
    return { lower, upper, sampled: lower > this.exact };
  }

  /** Records that so many candidates cannot be worth the blend's need. */
  ruleOut(count: number, { isSampled }: Blend): void {
    if (isSampled) this.estimated = Math.max(this.estimated, count + 1);
    else this.exact = Math.max(this.exact, count + 1);
  }

  /** Bisects the counts below `upper`. */
  *raise(blend: Blend, upper: number): Steps {
    let [low, high] = [blend.isSampled ? this.lower : this.exact, upper];
    while (low < high) {
      const count = (low + high) >> 1;
      const isTooFew = yield* fallsShort(blend, count);
      if (isTooFew) this.ruleOut(count, blend);
      [low, high] = isTooFew ? [count + 1, high] : [low, count];
    }
  }
}

function fewestByArea(aim: Aim, largestArea: number): number {
  const { field, had } = aim.measure;
  const need = needOf(aim) - had;
  if (need <= 0) return 0;
  if (!OBJECTIVE_TRAITS[field.objective].scoresGround) return 1;
  const heaviest = (field.zones ?? []).reduce((most, { weight }) => Math.max(most, weight), 1);
  return Math.max(1, Math.ceil(need / (heaviest * largestArea) - ROUNDING));
}

/** True only if the optimum's exact search shows that no solution of this size is worth the need. */
function* fallsShort(blend: Blend, count: number): Steps<boolean> {
  const { need, isWhole } = blend;
  if (count === 0 || need <= 0) return need > 0;
  const model = withCapacity(blend.model, count);
  const best = new BestSolution(model, filled(model, new Uint8Array(model.ids.length)), isWhole);
  // As if a solution just short of the need were in hand, so that only branches that may reach it stay open.
  const justShort = isWhole ? need - 1 : need * (1 - ROUNDING);
  if (best.value > justShort) return false;
  best.value = justShort;
  const search = new BranchAndBound(model, best, [rootOf(model)], 'best-first');
  const open = yield* until(() => best.value > justShort, search.advance(WORK_TO_RULE_OUT));
  return open?.length === 0 && best.value === justShort;
}
