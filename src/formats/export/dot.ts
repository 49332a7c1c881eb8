import { dagOf, linksOf } from '../../model/dag.js';
import type { Network } from '../../model/network.js';

export function* dotLines({ agents, graph }: Network): Iterable<string> {
  // Graphviz draws a doubled backslash as one, and would take a single one for an escape.
  const ids = agents.map(({ name }) => `"${name.replace(/["\\]/g, '\\$&')}"`);
  yield 'digraph {';
  for (const id of ids) yield `  ${id};`;
  for (const [from, to] of linksOf(dagOf(graph))) yield `  ${ids[from]} -> ${ids[to]};`;
  yield '}';
}
