import { wrapList } from '../print/values.js';
import { type ChainNode, type CliqueNode, forEachPair, type LinkNode, type NameNode } from '../syntax.js';
import { commentsIn, cutItems, replaceStatement } from './statements.js';
import type { TextEdit } from './text-edit.js';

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
  const parts =
    statement.kind === 'chain' ? splitChain(statement, keeps, spell) : splitClique(statement, keeps, spell);
  const tail = failsOf(text, statement);
  const lines = parts.flatMap((part) =>
    part.map((line, index) => (index === part.length - 1 ? line + tail : line)),
  );
  return [replaceStatement(text, statement, lines)];
}

/** The statement's " fails 10%" as it is written, or nothing. */
export function failsOf(text: string, { rate }: LinkNode): string {
  return rate ? ` fails ${text.slice(rate.start, rate.end)}` : '';
}

/** In `a -> b, c` and `a, b -> c`, a link goes with its name. Undefined if the statement is not so simple. */
function shortenList(text: string, chain: ChainNode, keeps: KeepsLink): TextEdit[] | undefined {
  const [seen, viewers] = chain.groups;
  const isSimple = chain.groups.length === 2 && (seen.length === 1 || viewers.length === 1);
  if (!isSimple || commentsIn(text, chain).length > 0) return undefined;

  if (seen.length === 1) return cutItems(viewers, (to) => keeps(seen[0], to));
  return cutItems(seen, (from) => keeps(from, viewers[0]));
}

/** The lines of one statement. */
type Lines = string[];
type Spell = (name: NameNode) => string;

/** The hops that are whole stay chained; a broken one becomes a list for each agent. */
function splitChain({ groups }: ChainNode, keeps: KeepsLink, spell: Spell): Lines[] {
  const lines: Lines[] = [];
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
  return lines;
}

/** A smaller clique, and lists for the agents that had to leave it. */
function splitClique(clique: CliqueNode, keeps: KeepsLink, spell: Spell): Lines[] {
  const linked = new Set<NameNode>();
  forEachPair(clique, (from, to) => keeps(from, to) && linked.add(from).add(to));
  const names = clique.names.filter((name) => linked.has(name));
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
    return [incoming, listLines(name, viewers, spell)];
  });
  return [cliqueLine, ...lists];
}

function listLines(from: NameNode, viewers: readonly NameNode[], spell: Spell): Lines {
  return viewers.length > 0 ? wrapList(`${spell(from)} ->`, viewers.map(spell)) : [];
}
