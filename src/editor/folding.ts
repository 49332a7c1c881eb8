import type { ParsedDocument } from '../language/document.js';
import { lineStart } from '../language/parse/scanner.js';
import { isLinkNode, isStrategyNode, type Span, type Statement } from '../language/syntax.js';

/** Lines count from 1. The first line stays in view. */
export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly isComment: boolean;
}

/** Agents' bodies, runs of comments, and runs of statements of one kind, such as walls or links; at most `most`. */
export function foldsOf({ text, lines, tree }: ParsedDocument, most = Infinity): Fold[] {
  const lineOf = (offset: number): number => lines.placeOf(offset).line;
  const folds: Fold[] = [];
  const add = ({ start, end }: Span, isComment = false, linesLeftOpen = 0): void => {
    if (folds.length >= most) return;
    const fold = { firstLine: lineOf(start), lastLine: lineOf(end) - linesLeftOpen, isComment };
    if (fold.lastLine > fold.firstLine) folds.push(fold);
  };

  let first = 0;
  tree.statements.forEach((node, index) => {
    if (folds.length >= most) return;
    const next = tree.statements.at(index + 1);
    if (
      next &&
      runKind(node) &&
      runKind(node) === runKind(next) &&
      lineOf(next.start) <= lineOf(node.end) + 1
    ) {
      return;
    }
    const showsBrace = node.kind === 'agent' && text[node.end - 1] === '}';
    add({ start: tree.statements[first].start, end: node.end }, false, showsBrace ? 1 : 0);
    first = index + 1;
  });
  for (const comment of tree.comments) {
    if (text.slice(lineStart(text, comment.start), comment.start).trim() === '') add(comment, true);
  }
  return folds.sort((a, b) => a.firstLine - b.firstLine);
}

function runKind(node: Statement): string | undefined {
  if (isLinkNode(node)) return 'link';
  if (isStrategyNode(node)) return 'strategy';
  return node.kind === 'agent' && node.body ? undefined : node.kind;
}
