import type { Steps } from '../work/steps.js';
import { type Aim, isTotal, shortfallOf } from './aims.js';
import { blendOf } from './blend.js';
import { extendGreedily } from './greedy.js';
import type { Candidate } from './supply.js';
import type { PlacingTable } from './table.js';
import { unreachableError } from './unreachable.js';

const MOST_ROUNDS = 40;
/** A gain below this share of the total is a sliver between edges that coincide. */
const SLIVER = 1e-12;

/** Candidates that meet all demands, by greedy. Throws if not even all candidates together do. */
export function* firstPlacement(table: PlacingTable, demands: readonly Aim[]): Steps<number[]> {
  let chosen: number[] = [];
  for (const aim of demands) chosen = yield* extendedToMeet(aim, table, chosen);
  return chosen;
}

function* extendedToMeet(aim: Aim, table: PlacingTable, start: readonly number[]): Steps<number[]> {
  let chosen = [...start];
  const candidatesOf = (indexes: readonly number[]): Candidate[] =>
    indexes.map((index) => table.candidates[index]);
  const valueNow = (): number => aim.measure.valueWith(candidatesOf(chosen).map(({ strategy }) => strategy));

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const shortfall = shortfallOf(aim, valueNow());
    if (shortfall === 0) return chosen;
    const parts = (yield* table.partsSoFar()).filter((part) => part.aim === aim);
    const { model } = yield* blendOf(parts, table.candidates.length);
    const extended = extendGreedily(model, chosen, isTotal(aim) ? Infinity : shortfall);
    const hasGrown = extended.length > chosen.length;
    chosen = extended;
    // The table is used up, so it needs to learn of what is still missed.
    if ((isTotal(aim) || !hasGrown) && !table.addWitnesses(aim, candidatesOf(chosen))) break;
  }

  // What is left has no witness that a candidate sees, but candidates may still see a part of it.
  let value = valueNow();
  if (shortfallOf(aim, value) === 0) return chosen;
  const { measure } = aim;
  const on = [...measure.existing, ...candidatesOf(chosen).map(({ strategy }) => strategy)];
  const selection = measure
    .objectiveOver(
      table.candidates.map(({ strategy }) => strategy),
      on,
    )
    .createSelection();
  const isChosen = new Set(chosen);
  for (const option of table.candidates.keys()) {
    const gain = isChosen.has(option) ? 0 : selection.gain(option);
    yield;
    if (gain <= SLIVER * measure.total) continue;
    selection.add(option);
    chosen.push(option);
    value += gain;
    if (shortfallOf(aim, value) === 0) return chosen;
  }
  throw unreachableError(aim, candidatesOf(chosen), value);
}
