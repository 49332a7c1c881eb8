import { type CellModel, valueOf } from '../solve/optimum/model/cell-model.js';
import { oneGroupModelOf } from '../solve/optimum/model/grouping.js';
import type { Steps } from '../work/steps.js';
import { type Aim, isTotal } from './aims.js';
import type { Part } from './table.js';

/** A value may fall short by this share of the total through rounding, and still meet its aim. */
const ROUNDING = 1e-9;

/**
 * Several aims as one model of the optimum: their weighted sum. Whatever meets all of them is worth at least
 * `need` in it, at any weights, so a ceiling below that rules a count out.
 */
export interface Blend {
  /** Its capacity is still to be set. Its options are the table's candidates. */
  readonly model: CellModel;
  readonly need: number;
  /** Whether `need` rests on sample points. */
  readonly isSampled: boolean;
  /** Whether every solution is worth a whole number. */
  readonly isWhole: boolean;
}

/** `priceOf` says how much an aim counts beside the others. */
export function* blendOf(
  parts: readonly Part[],
  candidateCount: number,
  priceOf: (aim: Aim) => number = () => 1,
): Steps<Blend> {
  const rule = parts.find(({ cells }) => cells.strengths.some((strength) => strength < 1))?.cells.rule;
  // Where every cell must be seen their weights say nothing, and whole ones make the ceilings sharp.
  const countsCells = (part: Part): boolean => !rule && isTotal(part.aim);
  const meanWeight = meanWeightOf(parts.filter(({ kind }) => kind !== 'witness'));
  const isCountedOnly = parts.every(countsCells);

  const table = {
    rule,
    weights: [] as number[],
    start: [0],
    members: [] as number[],
    strengths: [] as number[],
  };
  let need = 0;
  for (const part of parts) {
    const { weights, start, members, strengths } = part.cells;
    const price = isCountedOnly ? 1 : priceOf(part.aim) * (countsCells(part) ? meanWeight : 1);
    const offset = table.members.length;
    weights.forEach((weight, cell) => {
      table.weights.push(price * (countsCells(part) ? 1 : weight));
      table.start.push(offset + start[cell + 1]);
    });
    table.members = table.members.concat(members);
    if (rule) table.strengths = table.strengths.concat(members.map((_, at) => strengths[at] ?? 1));
    need += price * (countsCells(part) ? weights.length : needOfPart(part));
    yield members.length;
  }

  const isWhole = !rule && table.weights.every(Number.isInteger);
  return {
    model: yield* oneGroupModelOf(table, candidateCount),
    need: isWhole ? Math.ceil(need) : need * (1 - ROUNDING),
    isSampled: parts.some(({ kind, aim }) => kind !== 'exact' && !isTotal(aim)),
    isWhole,
  };
}

/** A witness of a mere share may be left unseen, so it has no part in a bound. */
export function isBinding({ kind, aim }: Part): boolean {
  return kind !== 'witness' || isTotal(aim);
}

export function withCapacity(model: CellModel, count: number): CellModel {
  return { ...model, capacity: Int32Array.of(Math.min(count, model.ids.length)) };
}

export function marksOf({ ids }: CellModel, chosen: readonly number[]): Uint8Array {
  const isTaken = new Uint8Array(ids.length);
  for (const option of chosen) isTaken[option] = 1;
  return isTaken;
}

export function worthOf({ model }: Blend, chosen: readonly number[]): number {
  return valueOf(model, marksOf(model, chosen));
}

function needOfPart(part: Part): number {
  const { aim, total, had } = part;
  return aim.isOpenEnded || !isBinding(part) ? 0 : (aim.share - ROUNDING) * total - had;
}

function meanWeightOf(parts: readonly Part[]): number {
  const count = parts.reduce((sum, { cells }) => sum + cells.weights.length, 0);
  return parts.reduce((sum, { total }) => sum + total, 0) / Math.max(1, count) || 1;
}
