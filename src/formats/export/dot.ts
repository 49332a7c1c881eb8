import { linksOf } from '../../model/dag.js';
import { dagOfNetwork } from '../../model/linked.js';
import type { Network } from '../../model/network.js';

/** Graphviz draws a name otherwise if it starts with % or holds an entity, so those get a label. */
const MISDRAWN = /^%|&#?\w+;/;

export function* dotLines(network: Network): Iterable<string> {
  const { agents } = network;
  const ids = agents.map(({ name }) => quoted(name));
  yield 'digraph {';
  for (const [agent, { name }] of agents.entries()) {
    const label = MISDRAWN.test(name) ? ` [label=${quoted(name.replaceAll('&', '&amp;'))}]` : '';
    yield `  ${ids[agent]}${label};`;
  }
  for (const [from, to] of linksOf(dagOfNetwork(network))) yield `  ${ids[from]} -> ${ids[to]};`;
  yield '}';
}

/** Graphviz draws a doubled backslash as one, and would take a single one for an escape. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
