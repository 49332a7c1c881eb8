import type { Network } from '../../model/network.js';
import { FAILS } from '../graph/delivery.js';
import { linksWithRates } from './links.js';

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
  for (const { from, to, rate } of linksWithRates(network)) {
    yield `  ${ids[from]} -> ${ids[to]}${rate === undefined ? '' : ` [${FAILS}="${rate}"]`};`;
  }
  yield '}';
}

/** Graphviz draws a doubled backslash as one, and would take a single one for an escape. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
