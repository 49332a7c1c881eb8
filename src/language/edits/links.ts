import type { Link } from '../../model/dag.js';
import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import { findCycles, spellCycle } from '../resolve/cycles.js';
import type { ParsedDocument } from '../document.js';
import { lineBreakOf } from '../lines.js';
import { quoteName, showName } from '../../model/names.js';
import { printLinks } from '../print/links.js';
import { agentNamesOf, type ChainNode, isLinkNode, type LinkNode, type NameNode } from '../syntax.js';
import { dropLinks, failsOf } from './rewrite-links.js';
import { hasComment, replaceStatement } from './statements.js';
import { appendLines, insertLinesAfter, type TextEdit } from './text-edit.js';

/** Throws an InputError that gives the reason if the link cannot be added. */
export function addLink(document: ParsedDocument, link: Link): TextEdit[] {
  refuseBadLink(document, link);
  const [seen, viewer] = link.map((agent) => document.field.agents[agent].name);
  const isListOfSeen = (node: LinkNode): node is ChainNode =>
    node.kind === 'chain' &&
    !node.rate &&
    node.groups.length === 2 &&
    node.groups[0].every((name) => name.text === seen);
  const list = linkStatements(document).findLast(isListOfSeen);
  if (list) return [{ start: list.end, end: list.end, text: `, ${quoteName(viewer)}` }];
  return [addLinkLines(document, printed(document, [link]))];
}

/** Removes every mention of the link. */
export function removeLink(document: ParsedDocument, link: Link): TextEdit[] {
  const [seen, viewer] = link.map((agent) => document.field.agents[agent].name);
  const keeps = (from: NameNode, to: NameNode): boolean => from.text !== seen || to.text !== viewer;
  return linkStatements(document).flatMap((statement) => dropLinks(document.text, statement, keeps));
}

/** Takes an agent out of every link statement. */
export function removeLinksOf(document: ParsedDocument, agent: string): TextEdit[] {
  const keeps = (from: NameNode, to: NameNode): boolean => from.text !== agent && to.text !== agent;
  const measured = document.tree.statements.flatMap((node) =>
    node.kind === 'measured-rate' && !keeps(node.from, node.to)
      ? replaceStatement(document.text, node, [])
      : [],
  );
  const links = linkStatements(document).flatMap((statement) => {
    // A clique of one has no link to drop.
    const isAlone = agentNamesOf(statement).every((name) => name.text === agent);
    return isAlone
      ? replaceStatement(document.text, statement, [])
      : dropLinks(document.text, statement, keeps);
  });
  return [...links, ...measured];
}

/** The link keeps its rate. */
export function reverseLink(document: ParsedDocument, [from, to]: Link): TextEdit[] {
  const removal = removeLink(document, [from, to]);
  const source = document.links.sourceOf([from, to]);
  if (!source || document.links.sourceOf([to, from])) return removal;

  // The reversed link goes before the first statement that held it, where no removal can overlap it.
  const { start } = linkStatements(document).find(({ end }) => end > removal[0].start) ?? source.statement;
  const place = Math.min(start, removal[0].start);
  const indent = document.text.slice(place, start);
  const line = printed(document, [[to, from]])[0] + failsOf(document.text, source.statement);
  return [{ start: place, end: place, text: indent + line + lineBreakOf(document.text) }, ...removal];
}

/** Takes out of a statement the links that were written before. */
export function dropRepeats(document: ParsedDocument, statement: LinkNode): TextEdit[] {
  return dropLinks(document.text, statement, (from, to) => {
    const link = document.scope.linkBetween(from, to);
    const first = link && document.links.sourceOf(link);
    return !first || (first.from === from && first.to === to);
  });
}

/** Makes the file's links these, which must be acyclic. Only link statements change, and rates stay. */
export function replaceLinks(document: ParsedDocument, links: readonly Link[]): TextEdit[] {
  const { links: table, text } = document;
  const statements = linkStatements(document);
  const added = links.filter((link) => !table.sourceOf(link));
  const removesSome = links.length - added.length < table.list.length;
  if (!removesSome) return added.length > 0 ? [addLinkLines(document, printed(document, added))] : [];

  const wanted = new Set(links.map((link) => table.keyOf(link)));
  const wantedLink = (from: NameNode, to: NameNode): Link | undefined => {
    const link = document.scope.linkBetween(from, to);
    return link && wanted.has(table.keyOf(link)) ? link : undefined;
  };
  if (added.length === 0) {
    return statements.flatMap((node) => dropLinks(text, node, (from, to) => !!wantedLink(from, to)));
  }

  // A new design reads better written afresh than as the remains of the old one. But a comment is about the
  // links of its own statement, so those stay where they are.
  const commented = new Set(statements.filter((node) => hasComment(text, node)));
  const shortened = [...commented].flatMap((node) =>
    dropLinks(text, node, (from, to) => {
      const link = wantedLink(from, to);
      return link !== undefined && table.sourceOf(link)?.statement === node;
    }),
  );
  const fresh = links.filter((link) => {
    const source = table.sourceOf(link);
    return !source || !commented.has(source.statement);
  });
  const lines = printed(document, fresh);
  const plain = statements.filter((node) => !commented.has(node));
  if (plain.length === 0) return [...shortened, appendLines(text, lines)];
  return [
    ...shortened,
    ...plain.map((node, index) => replaceStatement(text, node, index === 0 ? lines : [])),
  ];
}

function refuseBadLink(document: ParsedDocument, link: Link): void {
  const nameOf = (agent: number): string => showName(document.field.agents[agent].name);
  const [seen, viewer] = link.map(nameOf);
  if (link[0] === link[1]) throw new InputError('self-link', `${seen} cannot link to itself.`);
  if (document.links.sourceOf(link)) {
    throw new InputError('repeated-link', `${viewer} hears ${seen} already.`);
  }

  const links = [...document.links.list, link];
  enforceLimit('links', links.length);
  const [cycle] = findCycles(document.field.agents.length, links);
  if (!cycle) return;
  const cycleLinks = cycle.map((index) => links[index]);
  throw new InputError(
    'cycle',
    `${seen} -> ${viewer} would make a cycle: ${spellCycle(cycleLinks, nameOf)}.`,
  );
}

function linkStatements(document: ParsedDocument): LinkNode[] {
  return document.tree.statements.filter(isLinkNode);
}

function printed(document: ParsedDocument, links: readonly Link[]): string[] {
  const names = document.field.agents.map((agent) => quoteName(agent.name));
  return printLinks(names, links, document.field.linkFailures);
}

function addLinkLines(document: ParsedDocument, lines: readonly string[]): TextEdit {
  const last = linkStatements(document).at(-1);
  return last ? insertLinesAfter(document.text, last.end, lines) : appendLines(document.text, lines);
}
