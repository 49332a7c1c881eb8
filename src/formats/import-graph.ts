import { createLinkGraph } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import type { Network } from '../model/network.js';
import { formatCount } from '../text/numbers.js';
import type { GraphCollector } from './graph/collector.js';
import { detectGraphFormat, type GraphFormat } from './graph/detect.js';
import { readDimacs } from './graph/dimacs.js';
import { readDot } from './graph/dot.js';
import type { EdgeListOptions } from './graph/edge-layout.js';
import { readEdgeList } from './graph/edge-list.js';
import { readGexf } from './graph/gexf.js';
import { readGraphml } from './graph/graphml.js';
import { acyclicLinks, orientedLinks } from './graph/links.js';
import { cleanName, distinctNames } from './names.js';
import { printWithinLimits } from './print-within-limits.js';
import { baseName, encodingNotes, inSource, plainText, type Imported, type Source } from './source.js';

export interface GraphOptions extends EdgeListOptions {
  /** Found from the extension or the content if it is absent. */
  readonly format?: GraphFormat;
  /** Directs every edge along the order of the nodes, so that no cycle is left. */
  readonly orient?: boolean;
  /** Names agents by their nodes' ids even where every node has a label of its own. */
  readonly ids?: boolean;
}

const READERS: Readonly<Record<GraphFormat, (text: string, options: GraphOptions) => GraphCollector>> = {
  dot: readDot,
  graphml: readGraphml,
  gexf: readGexf,
  dimacs: readDimacs,
  edges: readEdgeList,
};

/** Makes an agent of each node and a link of each edge. */
export function importGraph(source: Source, options: GraphOptions = {}): Imported {
  return inSource(source, () => {
    const text = plainText(source);
    const graph = READERS[options.format ?? detectGraphFormat(source.name, text)](text, options);
    if (graph.ids.length === 0) throw new InputError('empty', 'The graph has no nodes.');

    const notes = [...readingNotes(graph), ...encodingNotes(source)];
    const names = distinctNames(namesOf(graph, options, notes), notes);
    const links = options.orient ? orientedLinks(graph, notes) : acyclicLinks(graph, names);
    const network: Network = {
      agents: names.map((name) => ({ name, strategies: [] })),
      strategies: [],
      targets: [],
      objective: 'area',
      graph: createLinkGraph(names.length, links),
    };
    return { text: printWithinLimits(network, [`Imported from ${baseName(source)}.`]), notes };
  });
}

function readingNotes(graph: GraphCollector): string[] {
  const notes = [
    `Read ${formatCount(graph.ids.length, 'node')} and ${formatCount(graph.listedEdges, 'edge')}.`,
    ...graph.notes,
    ...graph.selfLoops.notes('Dropped', 'self-loop'),
    ...graph.repeats.notes('Dropped', 'repeated edge'),
  ];
  const undirected = graph.edges.filter((edge) => !edge.directed).length;
  if (undirected > 0) {
    notes.push(`Directed ${formatCount(undirected, 'undirected edge')} along the order of the nodes.`);
  }
  return notes;
}

function namesOf(graph: GraphCollector, options: GraphOptions, notes: string[]): string[] {
  const ids = graph.ids.map((id) => cleanName(id) || 'unnamed');
  if (options.ids || graph.labels.size === 0) return ids;

  const labels = ids.map((_, node) => cleanName(graph.labels.get(node) ?? ''));
  if (labels.includes('') || new Set(labels).size < labels.length) {
    notes.push('Named the agents by id, as not every node has a label of its own.');
    return ids;
  }
  if (labels.some((label, node) => label !== ids[node])) notes.push('Named the agents by label, not by id.');
  return labels;
}
