/** A space stands for any run of spaces and tabs. */
export type Separator = '\t' | ';' | ',' | '|' | ' ';

/** In order of preference: text and numbers often hold commas, and seldom tabs. */
const MARKS = ['\t', ';', ',', '|'] as const;
const SNIFFED_LENGTH = 1 << 18;
const SNIFFED_LINES = 200;

/** A mark and then a space, so that `#12` can still be a name. */
export const COMMENT_MARK = /^[ \t]*(#+|%+|\/\/)( |\n|$)/;

/** Excel's way to state the separator. */
export const SEPARATOR_LINE = /^"?sep=([\t;,|])"?(?=\n)/i;

/** Lines that each hold one shape or one pair of coordinates, whose commas and spaces part no cells. */
const ONE_CELL =
  /^\s*((SRID=\d+;)?(multi)?(point|linestring|polygon)\s*[ZM]*\s*\([^a-df-z]*\)|\([^()]*\))\s*$/i;

/** The separator that splits the most lines into the same number of cells. */
export function detectSeparator(text: string): Separator {
  const stated = SEPARATOR_LINE.exec(text);
  if (stated) return stated[1] as Separator;

  const written = sampleLines(text);
  const below = written.slice(/^\s*\(/.test(written[0] ?? '') ? 0 : 1);
  if (below.length > 0 && below.every((line) => ONE_CELL.test(line))) return '\t';
  const lines = withoutGroups(written);
  const spaced = agreement(lines.map((line) => line.trim().split(/\s+/).length));
  const marks = MARKS.filter((mark) => mark !== ',' || !hasOnlyDecimalCommas(lines));
  const scores = marks.map((mark) => agreement(lines.map((line) => line.split(mark).length)));
  const best = Math.max(...scores);
  // Names hold spaces too, so spaces must win by a wide margin.
  if (best === 0 || 2 * best < spaced) return ' ';
  const mark = marks[scores.indexOf(best)];
  return mark === '\t' && mixesTabsAndSpaces(lines) ? ' ' : mark;
}

/** The number of cells that most lines have. */
export function usualWidth(text: string, separator: Separator): number {
  return commonest(withoutGroups(sampleLines(text)).map((line) => line.split(separator).length));
}

/** The first lines, without comments. */
function sampleLines(text: string): string[] {
  return text
    .trimStart()
    .slice(0, SNIFFED_LENGTH)
    .split('\n')
    .filter((line) => line.trim() !== '' && !COMMENT_MARK.test(line))
    .slice(0, SNIFFED_LINES);
}

/** Puts a letter in place of all that is quoted, in braces or in a pair of brackets. */
function withoutGroups(lines: readonly string[]): string[] {
  return lines
    .join('\n')
    .replace(/(?<![^\s,;|"])"[^"\n]*"|(?<=[\t,;|])"[^"]*"(?![^\s,;|])/g, 'q')
    .replace(/\{[^\n]{0,2000}\}|\([^()\n]{0,200}\)|\[[^[\]\n]{0,2000}\]/g, 'q')
    .replace(/\([^()\n]{0,200}\)/g, 'q')
    .split('\n');
}

/** How many lines share the commonest width above 1. */
function agreement(widths: readonly number[]): number {
  const split = widths.filter((width) => width > 1);
  const usual = commonest(split);
  return split.filter((width) => width === usual).length;
}

/** The value that occurs most often; the largest of those that tie. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const ranked = [...counts].sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || b - a);
  return ranked[0]?.[0] ?? 0;
}

function hasOnlyDecimalCommas(lines: readonly string[]): boolean {
  return lines.every((line) => /\S\s+\S/.test(line) && !/(?<!\d),|,(?!\d)|,\d+[,.]/.test(line));
}

/** Whether the lines are even only if tabs and spaces count alike, as when columns were lined up by eye. */
function mixesTabsAndSpaces(lines: readonly string[]): boolean {
  const widths = (separator: RegExp | string): number[] =>
    lines.map((line) => line.split(separator).filter((cell) => cell !== '').length);
  const byTabs = lines.map((line) => line.split('\t').length);
  const isUneven = agreement(byTabs) < lines.length;
  return isUneven && agreement(widths(/\s+/)) === lines.length;
}
