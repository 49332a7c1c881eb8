import { type Child, element, type MarkupAttributes } from './markup.js';
import type { View } from '../scene.js';

/** A browser takes seconds over a picture with more marks than this, if each is an element. */
const MOST_SEPARATE = 2500;

/** A mark that cannot be pointed at. `group` and `look` are the attributes of its group and of its path. */
export interface MergedMark {
  readonly path: string;
  readonly group: MarkupAttributes;
  readonly look: MarkupAttributes;
}

/** Those marks that are drawn apart, and those that are merged. Each list keeps its order. */
export function splitForMerging<Mark>(
  view: View,
  marks: readonly Mark[],
  staysApart: (mark: Mark) => boolean,
): { apart: readonly Mark[]; merged: readonly Mark[] } {
  if (!view.mergesMarks || marks.length <= MOST_SEPARATE) return { apart: marks, merged: [] };
  return { apart: marks.filter(staysApart), merged: marks.filter((mark) => !staysApart(mark)) };
}

/** One path for all the marks that look the same. */
export function renderMerged(marks: readonly MergedMark[]): Child {
  const byLook = new Map<string, MergedMark[]>();
  for (const mark of marks) {
    const key = JSON.stringify([mark.group, mark.look]);
    if (!byLook.get(key)?.push(mark)) byLook.set(key, [mark]);
  }
  return [...byLook.values()].map((same) => {
    const d = same.map((mark) => mark.path).join('');
    return element('g', same[0].group, element('path', { ...same[0].look, d }));
  });
}
