import { showName } from '../../model/names.js';
import type { Field } from '../../model/network.js';
import { formatList } from '../../text/lists.js';

const MOST_NAMES = 8;

/** Markdown lets a backslash disarm any ASCII punctuation, and with it links, HTML and icons. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

export function boldName(name: string): string {
  return `**${escapeMarkdown(showName(name))}**`;
}

export function agentList(field: Field, agents: readonly number[]): string {
  const names = agents.map((agent) => showName(field.agents[agent].name));
  return agents.length === 0 ? 'nobody' : escapeMarkdown(formatList(names, MOST_NAMES));
}

export function paragraphs(...parts: readonly (string | undefined | false)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** For an editor that shows no Markdown. It knows only the marks that our hovers use. */
export function plainTextOf(markdown: string): string {
  return markdown
    .replace(/^\|[-:|]+\|\n/gm, '')
    .replace(/^\| (.*) \|$/gm, (_, cells: string) => cells.split(' | ').join(': '))
    .replace(/\\(.)|\*\*|`/g, '$1');
}
