/** Calls `visit` with each line that is not blank, trimmed, and holds only one at a time. */
export function forEachLine(text: string, visit: (content: string, line: number) => void): void {
  const lineAt = lineCounter(text);
  for (const match of text.matchAll(/\S[^\n]*/g)) visit(match[0].trimEnd(), lineAt(match.index));
}

/** Gives the line of each offset in a text. The offsets must not decrease. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  return (offset) => {
    while (lineEnd !== -1 && lineEnd < offset) {
      line++;
      lineEnd = text.indexOf('\n', lineEnd + 1);
    }
    return line;
  };
}

export function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at !== -1; at = text.indexOf(character, at + 1)) count++;
  return count;
}
