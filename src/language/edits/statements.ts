import { lineBreakOf } from '../lines.js';
import { wrapList } from '../print/values.js';
import { lineEnd, lineStart, Scanner } from '../parse/scanner.js';
import type { Span } from '../syntax.js';
import { replace, type TextEdit } from './text-edit.js';

/** With no lines, the statement goes, and its line too if nothing else is on it. */
export function replaceStatement(text: string, statement: Span, lines: readonly string[]): TextEdit {
  const lineBreak = lineBreakOf(text);
  const start = lineStart(text, statement.start);
  const before = text.slice(start, statement.start);
  const startsLine = before.trim() === '';
  const separator = lineBreak + (startsLine ? before : '');
  const comments = commentsIn(text, statement).map((comment) => comment + separator);
  if (lines.length > 0) return replace(statement, comments.join('') + lines.join(separator));

  const end = lineEnd(text, statement.end);
  const gap = /^\s*;?\s*/.exec(text.slice(statement.end, end))?.[0] ?? '';
  const next = statement.end + gap.length;
  if (!startsLine || next < end) {
    // Its comment must not pass to the statement before it on the line.
    const leavesComment = !startsLine && new Scanner(text, next).next() === 'comment';
    return { start: statement.start, end: next, text: comments.join('') || (leavesComment ? lineBreak : '') };
  }
  if (comments.length > 0) return { start: statement.start, end, text: comments.join('').trimEnd() };
  return { start, end: text.startsWith(lineBreak, end) ? end + lineBreak.length : end, text: '' };
}

export function commentsIn(text: string, span: Span): string[] {
  const comments: string[] = [];
  const scanner = new Scanner(text, span.start);
  while (scanner.next() !== 'end' && scanner.start < span.end) {
    if (scanner.kind === 'comment') comments.push(text.slice(scanner.start, scanner.end));
  }
  return comments;
}

/** Whether a comment stands in the statement, after it on its line, or on the line above. */
export function hasComment(text: string, { start, end }: Span): boolean {
  const ownLine = lineStart(text, start);
  if (commentLinesAbove(text, ownLine) < ownLine) return true;
  return commentsIn(text, { start, end: lineEnd(text, end) }).length > 0;
}

/** Takes items out of a statement that is one word and a list. With its last item, the statement goes. */
export function removeFromList<Item extends Span>(
  text: string,
  statement: Span,
  items: readonly Item[],
  stays: (item: Item) => boolean,
): TextEdit[] {
  const kept = items.filter(stays);
  if (kept.length === items.length) return [];
  if (kept.length === 0) return [replaceStatement(text, statement, [])];
  if (commentsIn(text, statement).length === 0) return cutItems(items, stays);

  const head = text.slice(statement.start, items[0].start).trimEnd();
  const spelled = kept.map(({ start, end }) => text.slice(start, end));
  return [replaceStatement(text, statement, wrapList(head, spelled))];
}

/** Each item that goes takes a comma along. One at least must stay, and no comment may stand between them. */
export function cutItems<Item extends Span>(
  items: readonly Item[],
  stays: (item: Item) => boolean,
): TextEdit[] {
  const lastStaying = items.findLastIndex(stays);
  return items.flatMap((item, index) => {
    if (stays(item)) return [];
    if (index < lastStaying) return { start: item.start, end: items[index + 1].start, text: '' };
    return { start: items[index - 1].end, end: item.end, text: '' };
  });
}

/** Above a top-level statement and the comment lines that lead up to it, unless those head the file. */
export function insertParagraphBefore(text: string, statement: Span, lines: readonly string[]): TextEdit {
  const lineBreak = lineBreakOf(text);
  const ownLine = lineStart(text, statement.start);
  const startsLine = text.slice(ownLine, statement.start).trim() === '';
  const place = startsLine ? commentLinesAbove(text, ownLine) || ownLine : statement.start;
  return { start: place, end: place, text: lines.join(lineBreak) + lineBreak + lineBreak };
}

/** Where the run of comment lines starts that ends before the line at `line`. */
function commentLinesAbove(text: string, line: number): number {
  let first = line;
  while (first > 0) {
    const above = lineStart(text, first - (text.startsWith('\r\n', first - 2) ? 2 : 1));
    if (new Scanner(text, above).next() !== 'comment') break;
    first = above;
  }
  return first;
}
