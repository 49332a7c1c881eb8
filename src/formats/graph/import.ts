import { withLinks } from '../../model/linked.js';
import { formatCount } from '../../text/numbers.js';
import type { GraphCollector } from './collector.js';
import { acyclicLinks, failuresOf, orientedLinks, warnOfWorseDirections } from './links.js';
import { collectGraph, type GraphOptions } from './read-graph.js';
import { cleanName, distinctNames, excerpts } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import type { ImportedNetwork } from '../request/request.js';
import { ImportError, type Source } from '../common/source.js';

/** Makes an agent of each node and a link of each edge. */
export async function importGraph(
  source: Source,
  options: GraphOptions,
  report: ImportReport,
): Promise<ImportedNetwork> {
  if (options.unlistedFail) {
    throw new ImportError('options', 'There is no file to add rates to.', undefined, {
      option: 'into',
      purpose: 'give one',
    });
  }
  const graph = collectGraph(source, options, report);
  noteReading(graph);

  const names = distinctNames(namesOf(graph, options), report.notes);
  const links = options.orient ? orientedLinks(graph) : acyclicLinks(graph, names);
  warnOfWorseDirections(graph, names, options.orient);
  // The projection is loaded only for a graph with positions.
  const positions =
    graph.placings.size > 0
      ? (await import('./positions.js')).positionsOf(graph, source, options.crs)
      : undefined;
  const network = withLinks(
    {
      agents: names.map((name, node) => ({ name, position: positions?.points.get(node), strategies: [] })),
      strategies: [],
      targets: [],
      objective: 'area',
      origin: positions?.origin,
      linkFailures: failuresOf(graph, links),
    },
    links,
  );
  return { network };
}

function noteReading(graph: GraphCollector): void {
  const { report } = graph;
  report.note(
    ...graph.undeclared.notes('Added', 'undeclared node'),
    ...graph.selfLoops.notes('Dropped', 'self-loop'),
    ...graph.repeats.notes('Dropped', 'repeated edge'),
  );
  const undirected = graph.edges.filter((edge) => !edge.directed).length;
  if (undirected > 0) {
    report.note(`Directed ${formatCount(undirected, 'undirected edge')} along the order of the nodes.`);
  }
  if (graph.unusedAttributes.size > 0) {
    report.note(`Did not use the nodes' ${excerpts(graph.unusedAttributes)}.`);
  }
}

function namesOf(graph: GraphCollector, options: GraphOptions): string[] {
  const ids = graph.ids.map((id) => cleanName(id) || 'unnamed');
  if (options.ids || graph.labels.size === 0) return ids;

  const labels = ids.map((_, node) => cleanName(graph.labels.get(node) ?? ''));
  if (labels.includes('') || new Set(labels).size < labels.length) {
    graph.report.note('Named the agents by id, as not every node has a label of its own.');
    return ids;
  }
  if (labels.some((label, node) => label !== ids[node])) {
    graph.report.note('Named the agents by label, not by id.');
  }
  return labels;
}
