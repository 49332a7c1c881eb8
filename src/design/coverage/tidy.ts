import { Draft, noiseIn, type Candidate, type Trimmed } from './draft.js';
import type { Oracle } from './oracle.js';

/** Removes links until each that is left buys some coverage. */
export async function tidy(oracle: Oracle, candidate: Candidate): Promise<Trimmed> {
  const draft = new Draft(oracle, candidate);
  const { sees } = draft.wiring;
  const tryToSee = (agent: number, seen: readonly number[]): void => {
    draft.link(agent, seen);
    if (draft.settle() && draft.gain >= -noiseIn(candidate.value)) draft.keep();
    else draft.undo();
  };

  for (let before = Infinity; draft.linkCount < before;) {
    before = draft.linkCount;
    await oracle.effort.forEach(sees.keys(), (agent) => {
      if (sees[agent].length > 1) tryToSee(agent, []);
      for (const dropped of sees[agent]) {
        if (oracle.effort.isOver()) return;
        const others = sees[agent].filter((other) => other !== dropped);
        tryToSee(agent, others);
      }
    });
  }
  return { candidate: draft.snapshot(), isMinimal: draft.linkCount === 0 || !oracle.effort.isOver() };
}
