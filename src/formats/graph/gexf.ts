import { GraphCollector } from './collector.js';
import { PendingEdges, requiredAttribute, walkXml, type XmlElement } from './xml.js';

/** Reads GEXF 1.1 to 1.3. A mutual edge counts as undirected, and times are ignored. */
export function readGexf(text: string): GraphCollector {
  const graph = new GraphCollector();
  const edges = new PendingEdges();
  let defaultType: string | undefined;

  function open(element: XmlElement): void {
    const { name, attributes, line } = element;
    if (name === 'graph') {
      defaultType = attributes.defaultedgetype;
    } else if (name === 'node') {
      const node = graph.node(requiredAttribute(element, 'id'), line);
      if (attributes.label !== undefined) graph.labels.set(node, requiredAttribute(element, 'label'));
    } else if (name === 'edge') {
      edges.add(element, (attributes.type ?? defaultType)?.toLowerCase() === 'directed');
    }
  }

  walkXml(text, 'gexf', { open });
  edges.addTo(graph);
  return graph;
}
