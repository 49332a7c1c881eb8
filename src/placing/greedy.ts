import TinyQueue from 'tinyqueue';
import { type CellState, emptyState } from '../solve/optimum/heuristics/cell-state.js';
import type { CellModel } from '../solve/optimum/model/cell-model.js';
import { transpose } from '../solve/optimum/model/lists.js';

/** Adds the best option again and again, until it has gained enough or has so many. Gains are updated lazily. */
export function extendGreedily(
  model: CellModel,
  chosen: readonly number[],
  enough: number,
  most = Infinity,
): number[] {
  const state = stateOf(model, chosen);
  const isChosen = new Set(chosen);
  const waiting = new TinyQueue(
    [...model.ids]
      .filter((option) => !isChosen.has(option))
      .map((option) => ({ option, gain: state.gain(option) })),
    (a, b) => b.gain - a.gain || a.option - b.option,
  );
  const result = [...chosen];
  let gained = 0;
  for (let next; gained < enough && result.length < most && (next = waiting.pop());) {
    const { option } = next;
    const gain = state.gain(option);
    if (gain <= 0) continue;
    if (gain < next.gain) {
      waiting.push({ option, gain });
    } else {
      state.take(option);
      result.push(option);
      gained += gain;
    }
  }
  return result;
}

/** Drops the option that is missed least, again and again, until so many are left. */
export function shrinkGreedily(model: CellModel, chosen: readonly number[], count: number): number[] {
  const state = stateOf(model, chosen);
  const result = [...chosen];
  while (result.length > count) {
    const losses = result.map((option) => {
      const loss = state.release(option);
      state.take(option);
      return loss;
    });
    state.release(result.splice(losses.indexOf(Math.min(...losses)), 1)[0]);
  }
  return result;
}

function stateOf(model: CellModel, chosen: readonly number[]): CellState {
  const state = emptyState(model, transpose(model.cells, model.ids.length));
  for (const option of chosen) state.take(option);
  return state;
}
