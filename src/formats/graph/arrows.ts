import { InputError } from '../../model/errors.js';
import { forEachLine } from '../content/lines.js';
import { enforceImportLimit } from '../common/limits.js';
import { cleanName } from '../common/names.js';
import { Tally } from '../common/report.js';
import { splitGrouped } from '../table/cells.js';
import { isNumeral } from '../table/numerals.js';
import type { GraphAttributes, GraphCollector } from './collector.js';

const SAMPLED_LINES = 200;
const COMMENT = /^(#(\s|$)|#.*[^\w\s#>-]|%|\/\/)/;
const ARROW = /"[^"]*"|(<-{1,3}>|<=>|↔|-{1,3}>|={1,2}>|[→⟶⇒]|<-{1,3}|←|-{2,3}|(?<= )[-–—>](?= ))/g;
/** GraphAttributes in brackets, a label after a colon, a comment, or a closing semicolon. */
const TAIL = /\s(#\s|\/\/|\{)[^]*$|\s?\[[^[\]=]*=[^[\]]*\];?$|:\s[^:]*$|;$/;

/** The names of a line and the arrows between them, in turn. */
function partsOf(content: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 1: arrow, index } of content.matchAll(ARROW)) {
    if (!arrow) continue;
    parts.push(content.slice(start, index).trim(), arrow);
    start = index + arrow.length;
  }
  return [...parts, content.slice(start).trim()];
}

function sampleOf(text: string): string[] {
  const lines = text
    .slice(0, 1 << 16)
    .split('\n', SAMPLED_LINES)
    .map((line) => line.trim());
  return lines.filter((line) => line !== '' && !COMMENT.test(line));
}

/** Whether the lines are "a -> b" and its like, and not a table with arrows in some cells. */
export function hasArrows(text: string): boolean {
  const lines = sampleOf(text).map((line) => partsOf(line.replace(/\{['"].*/, '')));
  const isCell = (name: string): boolean => /[,;|\t]/.test(name.replace(/"[^"]*"|\([^()]*\)/g, ''));
  const drawn = lines.filter((parts) => parts.length > 1 && parts[0] !== '' && parts[2] !== '');
  const pointed = drawn.filter((parts) => /[<>←-⇿⟶]/.test(parts[1]));
  if (lines.some((parts) => parts.length === 1 && isCell(parts[0].replace(/;$/, '')))) return false;
  if (pointed.length > 0) {
    return (
      pointed.some((parts) => !isCell(parts[0])) &&
      2 * drawn.length >= lines.filter((parts) => parts.length > 1 || /\s/.test(parts[0])).length
    );
  }
  // A dash may be part of a name, in a table of two columns.
  const isPlain = (parts: string[]): boolean =>
    !isCell(parts[0]) && !/\t|;./.test(parts[2]) && (parts[1].length > 1 || !isCell(parts[2]));
  return (
    drawn.length > 0 &&
    drawn.every(isPlain) &&
    lines.every((parts) => parts.length > 1 || !/\s/.test(parts[0]))
  );
}

/** Reads "a->b", chains, lists after an arrow, and "a -- b" for an undirected edge. */
export function readArrows(text: string, graph: GraphCollector): void {
  // "Site 1 -> Site 2" ends in a name, and "a -> b 0.5" in a weight.
  const lines = sampleOf(text).map(partsOf);
  const endsInWeights = !lines.some(([head]) => /\s\d+$/.test(head));
  const hasPoints = lines.some((parts) => /[<>←-⇿⟶]/.test(parts[1] ?? ''));
  const [comments, labels, lone] = [new Tally(), new Tally(), new Tally()];

  forEachLine(text, (content, line) => {
    enforceImportLimit('characters in one row or name', content.length, line);
    if (COMMENT.test(content) || (content[0] === '#' && !/^#\d/.test(content))) return comments.add(line);
    for (const statement of content.includes('"')
      ? [content]
      : content.split(/;(?=[^\]]*(?:->|--))/, 10_000)) {
      const tail = statement.endsWith('"') ? '' : (TAIL.exec(statement)?.[0] ?? '');
      if (/^:/.test(tail)) labels.add(line);
      const parts = joinDashes(partsOf(statement.slice(0, statement.length - tail.length)), hasPoints);
      const last = parts[parts.length - 1];
      const weight = parts.length > 1 && endsInWeights ? /\s(\S+)$/.exec(last)?.[1] : undefined;
      const isWeighted = weight !== undefined && isNumeral(weight);
      if (isWeighted) parts[parts.length - 1] = last.slice(0, -weight.length);
      const entries = Array.from(
        tail.matchAll(/(\w{1,50})['"]?\s?[=:]\s?"?([^,;\s"\]}]*)/g),
        ([, name, value]) => [name, value] as const,
      );
      if (parts.length === 1) lone.add(line);
      addChain(parts, isWeighted ? [['weight', weight]] : entries, line, graph);
    }
  });
  graph.report.note(
    ...comments.notes('Skipped', 'comment'),
    ...labels.notes('Left out', 'label after a colon', 'labels after a colon'),
    ...lone.notes('Read a node and no edge from', 'row with one name', 'rows with one name'),
  );
}

/** Among real arrows, one dash is part of a name: "North - gate -> shed". */
function joinDashes(parts: readonly string[], hasPoints: boolean): string[] {
  const joined = [parts[0]];
  for (let at = 1; at < parts.length; at += 2) {
    if (hasPoints && /^[-–—]$/.test(parts[at])) joined[joined.length - 1] += ` ${parts[at]} ${parts[at + 1]}`;
    else joined.push(parts[at], parts[at + 1]);
  }
  return joined;
}

function addChain(
  parts: readonly string[],
  attributes: GraphAttributes,
  line: number,
  graph: GraphCollector,
): void {
  const nodesOf = (part: string): number[] => {
    const names = splitGrouped(
      part.trim().replace(/^\{(.*)\}$/, (_, list: string) => list.trim().replace(/,?\s+/g, ',')),
      ',',
    );
    return names
      .map(cleanName)
      .filter(Boolean)
      .map((name) => graph.node(name, line));
  };
  let left = nodesOf(parts[0]);
  for (let at = 1; at < parts.length; at += 2) {
    const right = nodesOf(parts[at + 1]);
    // "a ->" is how an adjacency list shows a node without neighbors.
    if (left.length === 0) throw new InputError('syntax', 'An arrow needs a name before it.', { line });
    const [isBack, isForth] = [/[<←↔]/.test(parts[at]), /[>→⟶⇒↔]/.test(parts[at])];
    for (const first of left) {
      for (const second of right) {
        const [from, to] = isBack ? [second, first] : [first, second];
        graph.addEdge({ from, to, directed: isBack !== isForth, line }, attributes);
      }
    }
    left = right;
  }
}
