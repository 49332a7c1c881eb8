import type { Link } from '../../model/dag.js';
import { quoteName } from '../../model/names.js';
import type { ParsedDocument } from '../document.js';
import { lineBreakOf } from '../lines.js';
import { lineEnd } from '../parse/scanner.js';
import type { AgentNode } from '../syntax.js';
import { replaceLinks } from './links.js';
import { indentOf, replace, type TextEdit } from './text-edit.js';

interface Designed {
  readonly links: readonly Link[];
  /** For each agent, one of its strategies, or null to leave it as it is. */
  readonly defaults?: readonly (number | null)[];
}

/** Puts a design into the text, and touches nothing else. */
export function writeDesign(document: ParsedDocument, { links, defaults = [] }: Designed): TextEdit[] {
  const { text, scope, field } = document;
  const edits = defaults.flatMap((strategy, agent) => {
    if (strategy === null || strategy === field.agents[agent].default) return [];
    return writeDefault(text, scope.agents[agent], quoteName(field.strategies[strategy].name));
  });
  return [...edits, ...replaceLinks(document, links)];
}

/** A new one stands first between the braces, on a line of its own if the first strategy does. */
function writeDefault(text: string, agent: AgentNode, name: string): TextEdit {
  const [old] = agent.defaults ?? [];
  if (old) return replace(old.name, name);
  const [first] = agent.members;
  const endOfHead = lineEnd(text, agent.body!.start);
  if (first.start < endOfHead) return { start: first.start, end: first.start, text: `default ${name}; ` };
  return {
    start: endOfHead,
    end: endOfHead,
    text: `${lineBreakOf(text)}${indentOf(text, first)}default ${name}`,
  };
}
