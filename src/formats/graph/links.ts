import { findCycles, spellCycle } from '../../language/resolve/cycles.js';
import { showName } from '../../model/names.js';
import type { Link } from '../../model/dag.js';
import type { LinkFailure } from '../../model/network.js';
import { formatCount, formatInteger } from '../../text/numbers.js';
import { ImportError } from '../common/source.js';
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
export function orientedLinks(graph: GraphCollector): Link[] {
  const turned = graph.edges.filter(({ from, to }) => from > to).length;
  const links = graph.edges
    .filter(({ from, to }) => from < to || !graph.has(to, from))
    .map(({ from, to }): Link => [Math.min(from, to), Math.max(from, to)]);

  graph.report.note(`Turned ${formatCount(turned, 'edge')} to follow the order of the nodes.`);
  const merged = graph.edges.length - links.length;
  if (merged > 0) graph.report.note(`Dropped ${formatCount(merged, 'turned edge')} that repeated another.`);
  return links;
}

/** A link that was turned takes the rate of its own direction, or else the one that was measured. */
export function failuresOf(graph: GraphCollector, links: readonly Link[]): LinkFailure[] {
  const failures: LinkFailure[] = [];
  let borrowed = 0;
  for (const [from, to] of links) {
    const own = graph.failureOf(from, to);
    const rate = own ?? graph.failureOf(to, from);
    if (rate !== undefined) failures.push({ from, to, rate });
    if (own === undefined && rate !== undefined) borrowed++;
  }
  if (borrowed > 0) {
    graph.report.warn(
      `Gave ${formatCount(borrowed, 'link')} the rate of the opposite direction, the only one measured.`,
    );
  }
  if (failures.length > 0) {
    graph.report.note(
      `Gave ${formatInteger(failures.length)} of ${formatCount(links.length, 'link')} a rate of failure.`,
    );
  }
  return failures;
}
