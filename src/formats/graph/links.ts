import { findCycles, spellCycle } from '../../language/resolve/cycles.js';
import { showName } from '../../model/names.js';
import type { Link } from '../../model/dag.js';
import type { LinkFailure } from '../../model/network.js';
import { formatCount, formatInteger, formatPercent } from '../../text/numbers.js';
import { ImportError } from '../common/source.js';
import type { Edge, GraphCollector } from './collector.js';

/** A direction is much worse than the other if it loses this much more of the messages. */
const MUCH_WORSE = 0.25;

/** The edges as they are directed, which must leave no cycle. */
export function acyclicLinks(graph: GraphCollector, names: readonly string[]): Link[] {
  const edges = graph.edges.filter(({ from, to }) => !isDead(graph, from, to));
  noteDead(graph, graph.edges.length - edges.length);
  const links = edges.map(({ from, to }): Link => [from, to]);
  const [cycle] = findCycles(names.length, links);
  if (!cycle) return links;

  const spelled = spellCycle(
    cycle.map((link) => links[link]),
    (node) => showName(names[node]),
  );
  throw new ImportError(
    'cycle',
    `The edges form a cycle: ${spelled}.`,
    { line: edges[cycle[cycle.length - 1]].line },
    { option: 'orient', purpose: 'direct all edges along the order of the nodes' },
  );
}

/** Every edge from its earlier node to its later one. */
export function orientedLinks(graph: GraphCollector): Link[] {
  const turned = graph.edges.filter(({ from, to }) => from > to).length;
  const pairs = graph.edges.filter(({ from, to }) => from < to || !graph.has(to, from)).map(forwards);
  graph.report.note(`Turned ${formatCount(turned, 'edge')} to follow the order of the nodes.`);
  const merged = graph.edges.length - pairs.length;
  if (merged > 0) graph.report.note(`Dropped ${formatCount(merged, 'turned edge')} that repeated another.`);

  const links = pairs.filter(([from, to]) => !isDead(graph, from, to));
  noteDead(graph, pairs.length - links.length);
  return links;
}

function forwards({ from, to }: Edge): Link {
  return [Math.min(from, to), Math.max(from, to)];
}

/** A survey lists every pair, also those that never heard each other. Our own exports list only links. */
function isDead(graph: GraphCollector, from: number, to: number): boolean {
  return graph.rates.wanted !== undefined && (graph.failureOf(from, to) ?? graph.failureOf(to, from)) === 1;
}

function noteDead({ report }: GraphCollector, count: number): void {
  if (count > 0) report.note(`Left out ${formatCount(count, 'link')} on which no message arrives.`);
}

/** The order of the nodes chose each direction, without a look at its rate. */
export function warnOfWorseDirections(
  graph: GraphCollector,
  names: readonly string[],
  isOriented?: boolean,
): void {
  const worse = graph.edges
    .filter(({ from, to, directed }) => from < to && (isOriented || !directed))
    .map(({ from, to }) => ({
      from,
      to,
      kept: graph.failureOf(from, to) ?? NaN,
      back: graph.failureOf(to, from) ?? NaN,
    }))
    .filter(({ kept, back }) => kept - back >= MUCH_WORSE);
  if (worse.length === 0) return;
  const { from, to, kept, back } = worse.reduce((a, b) => (b.kept - b.back > a.kept - a.back ? b : a));
  const link = `${showName(names[from])} -> ${showName(names[to])}`;
  graph.report.warn(
    `The order of the nodes takes the much worse direction of ${formatCount(worse.length, 'pair')}: ` +
      `${link} loses ${formatPercent(kept)} of its messages, and the way back ${formatPercent(back)}.`,
  );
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
