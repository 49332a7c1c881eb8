import { lineBreakOf } from '../lines.js';
import { lineEnd, lineStart, Scanner } from '../parse/scanner.js';
import type { Span } from '../syntax.js';

export interface TextEdit extends Span {
  readonly text: string;
}

export interface QuickFix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  readonly isPreferred?: boolean;
}

export function replace({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const parts: string[] = [];
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(text.slice(copied, edit.start), edit.text);
    copied = edit.end;
  }
  parts.push(text.slice(copied));
  return parts.join('');
}

/** One edit that spans only the characters that differ. */
export function smallestEdit(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let kept = 0;
  const lastUnkept = (text: string): number => text.charCodeAt(text.length - 1 - kept);
  while (kept < shorter - start && lastUnkept(before) === lastUnkept(after)) kept++;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}

/** One edit that spans only the lines that differ, so that the cursor and folds elsewhere stay. */
export function editBetween(before: string, after: string): TextEdit {
  const smallest = smallestEdit(before, after);
  const [start, end] = [lineStart(before, smallest.start), lineEnd(before, smallest.end)];
  return { start, end, text: after.slice(start, after.length - (before.length - end)) };
}

/** Puts whole lines after a top-level statement that ends at `offset`, and after its comment. */
export function insertLinesAfter(text: string, offset: number, lines: readonly string[]): TextEdit {
  const lineBreak = lineBreakOf(text);
  const scanner = new Scanner(text, offset);
  while (scanner.next() === ';' || scanner.kind === 'comment');
  // If another statement follows on the line, it may go on over several.
  const isLast = scanner.kind === 'newline' || scanner.kind === 'end';
  const place = isLast ? scanner.start : offset;
  return { start: place, end: place, text: lineBreak + lines.join(lineBreak) };
}

/** How the line is indented that starts with this member of an agent; two spaces if there is none. */
export function indentOf(text: string, member: Span | undefined): string {
  const before = member ? text.slice(lineStart(text, member.start), member.start) : '';
  return /^[ \t]+$/.test(before) ? before : '  ';
}

/** Puts a paragraph at the end of the text. */
export function appendLines(text: string, lines: readonly string[]): TextEdit {
  const lineBreak = lineBreakOf(text);
  const trailingBreaks = text.slice(text.trimEnd().length).split(lineBreak).length - 1;
  const gap = text.trim() === '' ? '' : lineBreak.repeat(Math.max(0, 2 - trailingBreaks));
  return { start: text.length, end: text.length, text: gap + lines.join(lineBreak) + lineBreak };
}
