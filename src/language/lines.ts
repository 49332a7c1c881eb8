import type { Place } from '../model/errors.js';

/** Turns offsets into lines and columns. */
export class LineIndex {
  private starts: Uint32Array | undefined;

  constructor(private readonly text: string) {}

  placeOf(offset: number): Required<Place> {
    const starts = (this.starts ??= lineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }
}

/** The line end that the text uses, so that an edit does not mix two kinds. */
export function lineBreakOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}

function lineStarts(text: string): Uint32Array {
  const lineBreak = /\r\n|\r|\n/g;
  let count = 1;
  while (lineBreak.test(text)) count++;
  const starts = new Uint32Array(count);
  for (let line = 1; lineBreak.test(text); line++) starts[line] = lineBreak.lastIndex;
  return starts;
}
