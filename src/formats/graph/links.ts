import { findCycles, spellCycle } from '../../language/cycles.js';
import { showName } from '../../model/names.js';
import type { Link } from '../../model/dag.js';
import { formatCount } from '../../text/numbers.js';
import { ImportError } from '../source.js';
import type { GraphCollector } from './collector.js';

/** The edges as they are directed, which must leave no cycle. */
export function acyclicLinks(graph: GraphCollector, names: readonly string[]): Link[] {
  const links = graph.edges.map(({ from, to }): Link => [from, to]);
  const [cycle] = findCycles(names.length, links);
  if (!cycle) return links;

  const spelled = spellCycle(
    cycle.map((link) => links[link]),
    (node) => showName(names[node]),
  );
  throw new ImportError(
    'cycle',
    `The edges form a cycle: ${spelled}.`,
    { line: graph.edges[cycle[cycle.length - 1]].line },
    { option: 'orient', purpose: 'direct all edges along the order of the nodes' },
  );
}

/** Every edge from its earlier node to its later one. */
export function orientedLinks(graph: GraphCollector, notes: string[]): Link[] {
  const turned = graph.edges.filter(({ from, to }) => from > to).length;
  const links = graph.edges
    .filter(({ from, to }) => from < to || !graph.has(to, from))
    .map(({ from, to }): Link => [Math.min(from, to), Math.max(from, to)]);

  notes.push(`Turned ${formatCount(turned, 'edge')} to follow the order of the nodes.`);
  const merged = graph.edges.length - links.length;
  if (merged > 0) notes.push(`Dropped ${formatCount(merged, 'turned edge')} that repeated another.`);
  return links;
}
