import type { Diagnostic, Subject } from '../language/diagnostics.js';
import type { ParsedDocument } from '../language/document.js';
import { addLink, dropRepeats, removeLink, reverseLink } from '../language/edits/links.js';
import { appendLines, insertLinesAfter, type QuickFix, replace } from '../language/edits/text-edit.js';
import { dropLinks } from '../language/edits/rewrite-links.js';
import { nearestKeyword } from '../language/nearest.js';
import { completionsAt } from './completion.js';
import { quoteName, showName } from '../model/names.js';
import { findCycles } from '../language/resolve/cycles.js';
import type { Link } from '../model/dag.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { enclosedSensorFixes, facingFixes } from './sight-fixes.js';

const MOST_CYCLE_LINKS = 4;

export function quickFixesFor(document: ParsedDocument, diagnostic: Diagnostic): QuickFix[] {
  const { subject } = diagnostic;
  if (diagnostic.code === 'keyword-as-name') {
    const quoted = quoteName(document.text.slice(diagnostic.start, diagnostic.end));
    return [{ title: `Change to ${quoted}`, edits: [replace(diagnostic, quoted)], isPreferred: true }];
  }
  if (diagnostic.code === 'missing-percent') {
    const percentage = `${document.text.slice(diagnostic.start, diagnostic.end)}%`;
    return [
      { title: `Change to ${percentage}`, edits: [replace(diagnostic, percentage)], isPreferred: true },
    ];
  }
  if (diagnostic.code === 'syntax') return misspeltKeywordFixes(document, diagnostic);
  switch (subject?.kind) {
    case 'self-link': {
      const edits = dropLinks(document.text, subject.statement, (from, to) => from.text !== to.text);
      return [{ title: 'Remove the link to itself', edits, isPreferred: true }];
    }
    case 'name':
      return unknownNameFixes(document, diagnostic, subject);
    case 'default':
      return [changeOfName(diagnostic, subject.nearest)];
    case 'cycle':
      return subject.links.slice(0, MOST_CYCLE_LINKS).flatMap((link) => cycleFixes(document, link));
    case 'repeat':
      return [
        {
          title: 'Drop the repeated link',
          edits: dropRepeats(document, subject.statement),
          isPreferred: true,
        },
      ];
    case 'missing-link':
      return [
        { title: `Add the link ${showLink(document, subject.link)}`, edits: addLink(document, subject.link) },
      ];
    case 'enclosed-sensor':
      return enclosedSensorFixes(document, subject.strategy, subject.wall);
    case 'sides':
      return facingFixes(document, subject.strategy, subject.facings);
    default:
      return [];
  }
}

/** Completion knows which keywords may stand where the parser stopped. */
function misspeltKeywordFixes(document: ParsedDocument, diagnostic: Diagnostic): QuickFix[] {
  const written = document.text.slice(diagnostic.start, diagnostic.end);
  const { items } = completionsAt(document, diagnostic.end);
  const keywords = items.filter(({ kind }) => kind === 'keyword').map(({ label }) => label);
  const meant = nearestKeyword(written, keywords);
  if (!meant || meant === written.toLowerCase()) return [];
  return [{ title: `Change to ${meant}`, edits: [replace(diagnostic, meant)], isPreferred: true }];
}

function changeOfName(diagnostic: Diagnostic, name: string): QuickFix {
  const edits = [replace(diagnostic, quoteName(name))];
  return { title: `Change to ${showName(name)}`, edits, isPreferred: true };
}

function unknownNameFixes(
  document: ParsedDocument,
  diagnostic: Diagnostic,
  { namespace, name, nearest }: Extract<Subject, { kind: 'name' }>,
): QuickFix[] {
  const { scope, text, field } = document;
  const renames = nearest === undefined ? [] : [changeOfName(diagnostic, nearest)];
  // A zone cannot be declared without its outline.
  if (namespace === 'zone') return renames;

  const strategyKind = OBJECTIVE_TRAITS[field.objective].scoresTargets ? 'set' : 'disk';
  const kind = namespace === 'strategy' ? strategyKind : namespace;
  const lines = [`${kind} ${quoteName(name)}${kind === 'disk' ? ' at (0, 0) radius 1' : ''}`];
  const shared = scope.strategies.filter((_, index) => scope.owners[index] === undefined);
  const last = { agent: scope.agents, target: scope.targets, strategy: shared }[namespace].at(-1);
  const declaration = last ? insertLinesAfter(text, last.end, lines) : appendLines(text, lines);

  return [...renames, { title: `Declare ${kind} ${showName(name)}`, edits: [declaration] }];
}

function cycleFixes(document: ParsedDocument, link: Link): QuickFix[] {
  const remove = { title: `Remove the link ${showLink(document, link)}`, edits: removeLink(document, link) };
  const reversed: Link = [link[1], link[0]];
  if (document.links.sourceOf(reversed)) return [remove];

  // Reversing is no fix if it closes another cycle.
  const links = document.links.list.map((other) => (other === link ? reversed : other));
  const cycles = findCycles(document.field.agents.length, links);
  if (cycles.some((cycle) => cycle.some((index) => links[index] === reversed))) return [remove];
  return [
    remove,
    { title: `Reverse the link ${showLink(document, link)}`, edits: reverseLink(document, link) },
  ];
}

function showLink({ field }: ParsedDocument, link: Link): string {
  return link.map((agent) => showName(field.agents[agent].name)).join(' -> ');
}
