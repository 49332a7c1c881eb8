import { InputError } from '../../model/errors.js';
import { GraphCollector } from './collector.js';
import { PendingEdges, requiredAttribute, walkXml, type XmlElement } from './xml.js';

/** What Gephi, Cytoscape and igraph call the attribute that names a node. */
const LABEL_ATTRIBUTE = /^(label|name|shared name)$/i;

/** Nested graphs are flattened: a group is a node like any other. */
export function readGraphml(text: string): GraphCollector {
  const graph = new GraphCollector();
  const edges = new PendingEdges();
  const labelKeys = new Set<string | undefined>();
  const openNodes: number[] = [];

  function open(element: XmlElement): void {
    const { name, attributes, line } = element;
    if (name === 'key' && LABEL_ATTRIBUTE.test(attributes['attr.name'] ?? attributes.id ?? '')) {
      labelKeys.add(attributes.id);
    } else if (isInGraph(element, 'node')) {
      openNodes.push(graph.node(requiredAttribute(element, 'id'), line));
    } else if (isInGraph(element, 'edge')) {
      edges.add(element, isDirected(element));
    } else if (isInGraph(element, 'hyperedge')) {
      throw new InputError('unsupported', 'A hyperedge cannot become a link, which joins two agents.', {
        line,
      });
    }
  }

  function close(element: XmlElement): void {
    if (isInGraph(element, 'node')) openNodes.pop();
    const node = openNodes.at(-1);
    if (node === undefined || graph.labels.has(node) || element.text.trim() === '') return;
    const isLabelData = element.parent?.name === 'node' && labelKeys.has(element.attributes.key);
    // yEd keeps its labels among the graphics.
    if (isLabelData || element.name === 'NodeLabel') graph.labels.set(node, element.text);
  }

  walkXml(text, 'graphml', { open, close });
  edges.addTo(graph);
  return graph;
}

function isInGraph(element: XmlElement, name: string): boolean {
  return element.name === name && element.parent?.name === 'graph';
}

function isDirected({ attributes, parent }: XmlElement): boolean {
  if (attributes.directed !== undefined) return /^(true|1)$/i.test(attributes.directed);
  return parent?.attributes.edgedefault !== 'undirected';
}
