import { parseDocument } from '../../src/language/document.js';

/** A snippet in which `|` marks the cursor. */
export function atCursor(marked) {
  return { document: parseDocument(marked.replace('|', '')), offset: marked.indexOf('|') };
}

/** The text with each span between « and ». */
export function withSpans(text, spans) {
  const inOrder = spans.toSorted((a, b) => b.start - a.start);
  return inOrder.reduce(
    (marked, { start, end }) => `${marked.slice(0, start)}«${marked.slice(start, end)}»${marked.slice(end)}`,
    text,
  );
}

/** What a document means, with names in place of indexes. */
export function meaningOf({ field, links }) {
  const strategyOf = (index) => {
    const strategy = field.strategies[index];
    return { ...strategy, covers: strategy.covers?.map((target) => field.targets[target].name) };
  };
  const agents = field.agents.map((agent) => ({ ...agent, strategies: agent.strategies.map(strategyOf) }));
  return { ...field, agents, strategies: field.strategies.length, links: linkNames({ field, links }) };
}

export function linkNames({ field, links }) {
  return links.list.map((link) => link.map((agent) => field.agents[agent].name).join('>')).sort();
}
