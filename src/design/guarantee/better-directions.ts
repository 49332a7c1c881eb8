import { reaches } from '../../bounds/fractions.js';
import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import { linksOf } from '../../model/dag.js';
import { messageLossOf } from '../../radio/message-loss.js';
import { drive } from '../../work/drive.js';
import { Effort } from '../../work/effort.js';
import { STEPS_PER_SECOND, type Steps } from '../../work/steps.js';
import { dagOfLists } from '../coverage/draft.js';
import { Wiring } from '../coverage/wiring.js';
import type { DesignTask } from '../task.js';
import { certify, type GuaranteeDesign } from './certify.js';

const MOST_STEPS = STEPS_PER_SECOND;

/** The same pairs, with each new link turned to the direction that loses less, where that costs nothing else. */
export async function inBetterDirections(
  design: GuaranteeDesign,
  task: DesignTask,
): Promise<GuaranteeDesign> {
  const { field, kept, stop } = task;
  if (!field?.measuredRates) return design;
  const loss = messageLossOf(field);
  const budget = task.budget.withCaps({ rounds: design.dag.rounds });
  const effort = new Effort();
  const wiring = new Wiring(design.dag.sees, effort);
  let best = design;

  /** Only the exact worst case of a few agents depends on directions. */
  function* keepsGuarantee(): Steps<boolean> {
    if (design.dag.size > MOST_AGENTS_FOR_EXACT) return true;
    const { guarantee } = yield* certify(dagOfLists(wiring.sees), stop.deadline ?? Infinity);
    return reaches(guarantee.lower, design.guarantee);
  }

  function* turnEach(): Steps {
    // One link's turn can free another's, as in a bubble sort.
    for (let hasTurned = true; hasTurned && effort.spent < MOST_STEPS;) {
      hasTurned = false;
      for (const [from, to] of linksOf(best.dag)) {
        if (loss.along(to, from) >= loss.along(from, to) || kept?.sees[to].includes(from)) continue;
        wiring.change(
          to,
          wiring.sees[to].filter((other) => other !== from),
        );
        const mayTurn = budget.mayAdd(wiring, to, from);
        if (mayTurn) wiring.change(from, [...wiring.sees[from], to]);
        if (mayTurn && (yield* keepsGuarantee())) {
          wiring.keep();
          hasTurned = true;
        }
        wiring.undo();
        yield;
      }
      best = { ...design, dag: dagOfLists(wiring.sees) };
    }
  }
  await drive(turnEach(), stop);
  return best;
}
