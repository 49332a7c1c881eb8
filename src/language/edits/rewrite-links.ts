import { lineBreakOf } from '../lines.js';
import { wrapList } from '../print-values.js';
import { lineEnd, lineStart, Scanner } from '../scanner.js';
import { type ChainNode, type CliqueNode, forEachPair, type LinkNode, type NameNode } from '../syntax.js';
import type { Span } from '../syntax.js';
import { replace, type TextEdit } from './text-edit.js';

/** Whether the link between these two written names stays. */
export type KeepsLink = (from: NameNode, to: NameNode) => boolean;

/** Takes links out of one statement, with the least change that says the rest. Comments stay. */
export function dropLinks(text: string, statement: LinkNode, keeps: KeepsLink): TextEdit[] {
  let [kept, dropped] = [0, 0];
  forEachPair(statement, (from, to) => (keeps(from, to) ? kept++ : dropped++));
  if (dropped === 0) return [];
  if (kept === 0) return [replaceStatement(text, statement, [])];

  const shortened = statement.kind === 'chain' ? shortenList(text, statement, keeps) : undefined;
  if (shortened) return shortened;
  const spell = (name: NameNode): string => text.slice(name.start, name.end);
  const lines =
    statement.kind === 'chain' ? chainLines(statement, keeps, spell) : cliqueLines(statement, keeps, spell);
  return [replaceStatement(text, statement, lines)];
}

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
  if (!startsLine || statement.end + gap.length < end) {
    return { start: statement.start, end: statement.end + gap.length, text: comments.join('') };
  }
  if (comments.length > 0) return { start: statement.start, end, text: comments.join('').trimEnd() };
  return { start, end: text.startsWith(lineBreak, end) ? end + lineBreak.length : end, text: '' };
}

function commentsIn(text: string, span: Span): string[] {
  const comments: string[] = [];
  const scanner = new Scanner(text, span.start);
  while (scanner.next() !== 'end' && scanner.start < span.end) {
    if (scanner.kind === 'comment') comments.push(text.slice(scanner.start, scanner.end));
  }
  return comments;
}

/** In `a -> b, c` and `a, b -> c`, a link goes with its name. Undefined if the statement is not so simple. */
function shortenList(text: string, chain: ChainNode, keeps: KeepsLink): TextEdit[] | undefined {
  const [seen, viewers] = chain.groups;
  const isSimple = chain.groups.length === 2 && (seen.length === 1 || viewers.length === 1);
  if (!isSimple || commentsIn(text, chain).length > 0) return undefined;

  const list = seen.length === 1 ? viewers : seen;
  const stays = list.map((name) => (list === viewers ? keeps(seen[0], name) : keeps(name, viewers[0])));
  const lastStaying = stays.lastIndexOf(true);
  return list.flatMap((name, index) => {
    if (stays[index]) return [];
    if (index < lastStaying) return { start: name.start, end: list[index + 1].start, text: '' };
    return { start: list[index - 1].end, end: name.end, text: '' };
  });
}

type Spell = (name: NameNode) => string;

/** The hops that are whole stay chained; a broken one becomes a list for each agent. */
function chainLines({ groups }: ChainNode, keeps: KeepsLink, spell: Spell): string[] {
  const lines: string[][] = [];
  let first = 0;
  const endRun = (last: number): void => {
    const run = groups.slice(first, last + 1).map((group) => group.map(spell).join(', '));
    if (run.length > 1) lines.push([run.join(' -> ')]);
    first = last + 1;
  };
  for (let hop = 0; hop + 1 < groups.length; hop++) {
    const [seen, viewers] = [groups[hop], groups[hop + 1]];
    if (seen.every((from) => viewers.every((to) => keeps(from, to)))) continue;
    endRun(hop);
    for (const from of seen) {
      const remaining = viewers.filter((to) => keeps(from, to));
      lines.push(listLines(from, remaining, spell));
    }
  }
  endRun(groups.length - 1);
  return lines.flat();
}

/** A smaller clique, and lists for the agents that had to leave it. */
function cliqueLines({ names }: CliqueNode, keeps: KeepsLink, spell: Spell): string[] {
  const core: NameNode[] = [];
  for (const name of names) {
    if (core.every((member) => keeps(member, name))) core.push(name);
  }
  const inCore = new Set(core.length > 2 ? core : []);
  const cliqueLine = inCore.size > 0 ? wrapList('clique', core.map(spell)) : [];

  const lists = names.flatMap((name, position) => {
    if (inCore.has(name)) return [];
    const seen = names.slice(0, position).filter((from) => inCore.has(from) && keeps(from, name));
    const viewers = names.slice(position + 1).filter((to) => keeps(name, to));
    const incoming = seen.length > 0 ? [`${seen.map(spell).join(', ')} -> ${spell(name)}`] : [];
    return [...incoming, ...listLines(name, viewers, spell)];
  });
  return [...cliqueLine, ...lists];
}

function listLines(from: NameNode, viewers: readonly NameNode[], spell: Spell): string[] {
  return viewers.length > 0 ? wrapList(`${spell(from)} ->`, viewers.map(spell)) : [];
}
