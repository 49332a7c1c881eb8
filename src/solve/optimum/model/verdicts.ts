import type { CellModel } from './cell-model.js';

// A verdict on each option says which part of a model a search is looking at.
export const UNDECIDED = 0;
export const TAKEN = 1;
export const DROPPED = 2;

export interface OpenGroups extends Pick<CellModel, 'groupStart' | 'capacity' | 'groupOf'> {
  /** For each open option, its number before; and for each option before, its number now. */
  readonly formerOptions: Int32Array;
  readonly renumbered: Int32Array;
}

/** The groups that still have a choice. `verdicts` gets those that follow from it. */
export function keepOpenOptions(whole: CellModel, verdicts: Uint8Array): OpenGroups {
  const [groupCount, optionCount] = [whole.capacity.length, verdicts.length];
  // One allocation, since a branch of the exact search is short enough for five to show.
  const memory = new Int32Array(2 * groupCount + 1 + 3 * optionCount);
  let used = 0;
  const allot = (length: number): Int32Array => memory.subarray(used, (used += length));
  const [groupStart, capacity] = [allot(groupCount + 1), allot(groupCount)];
  const [groupOf, formerOptions, renumbered] = [allot(optionCount), allot(optionCount), allot(optionCount)];
  let groups = 0;
  let options = 0;
  for (let group = 0; group < groupCount; group++) {
    const slots = settleGroup(whole, group, verdicts);
    if (slots === 0) continue;
    for (let option = whole.groupStart[group]; option < whole.groupStart[group + 1]; option++) {
      if (verdicts[option] !== UNDECIDED) continue;
      groupOf[options] = groups;
      formerOptions[options] = option;
      renumbered[option] = options++;
    }
    capacity[groups] = slots;
    groupStart[++groups] = options;
  }
  return {
    groupStart: groupStart.subarray(0, groups + 1),
    capacity: capacity.subarray(0, groups),
    groupOf: groupOf.subarray(0, options),
    formerOptions: formerOptions.subarray(0, options),
    renumbered,
  };
}

/** Closes a group that is full or has no choice left. Returns its free slots. */
function settleGroup({ groupStart, capacity }: CellModel, group: number, verdicts: Uint8Array): number {
  let slots = capacity[group];
  let open = 0;
  for (let option = groupStart[group]; option < groupStart[group + 1]; option++) {
    if (verdicts[option] === TAKEN) slots--;
    if (verdicts[option] === UNDECIDED) open++;
  }
  if (slots > 0 && open > slots) return slots;
  for (let option = groupStart[group]; option < groupStart[group + 1]; option++) {
    if (verdicts[option] === UNDECIDED) verdicts[option] = slots > 0 ? TAKEN : DROPPED;
  }
  return 0;
}

/** The verdicts on which all of these agree. Every other option is open. */
export function commonVerdicts(all: readonly Uint8Array[]): Uint8Array {
  const common = all[0].slice();
  for (const verdicts of all) {
    for (let option = 0; option < common.length; option++) {
      if (verdicts[option] !== common[option]) common[option] = UNDECIDED;
    }
  }
  return common;
}
