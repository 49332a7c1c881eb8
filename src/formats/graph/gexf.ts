import { requiredAttribute, walkXml, type XmlElement } from '../content/xml.js';
import { addPendingEdges, severalGraphs, type GraphCollector, type PendingEdge } from './collector.js';

/** Reads GEXF 1.1 to 1.3. A mutual edge counts as undirected, and times are ignored. */
export function readGexf(text: string, graph: GraphCollector): void {
  const edges: PendingEdge[] = [];
  /** By class and id, as nodes and edges number their attributes apart. */
  const titles = new Map<string, string>();
  /** The nodes and edges that are open, innermost last. */
  const owners: { attributes: [string, string][]; node?: number; edge?: PendingEdge }[] = [];
  let root: XmlElement | undefined;

  function open(element: XmlElement): void {
    const { name, attributes, line, parent } = element;
    const own = (key: string): [string, string][] =>
      attributes[key] === undefined ? [] : [[key, requiredAttribute(element, key)]];
    const owner = owners.at(-1);
    if (name === 'graph') {
      if (root) throw severalGraphs(line);
      root = element;
    } else if (name === 'attribute') {
      titles.set(`${parent?.attributes.class} ${attributes.id}`, attributes.title ?? attributes.id ?? '');
    } else if (name === 'node') {
      owners.push({ attributes: own('label'), node: graph.node(requiredAttribute(element, 'id'), line) });
    } else if (name === 'edge') {
      const [source, target] = [requiredAttribute(element, 'source'), requiredAttribute(element, 'target')];
      const directed = (attributes.type ?? root?.attributes.defaultedgetype)?.toLowerCase() === 'directed';
      const edge = { source, target, directed, line };
      edges.push(edge);
      owners.push({ attributes: own('weight'), edge });
    } else if (name === 'attvalue' && attributes.value !== undefined) {
      const id = attributes.for ?? attributes.id ?? '';
      const title = titles.get(`${owner?.edge ? 'edge' : 'node'} ${id}`) ?? id;
      // Only a node's own label names it.
      owner?.attributes.push([
        /^(label|name|shared name)$/i.test(title) ? `${title} (attribute)` : title,
        requiredAttribute(element, 'value'),
      ]);
    } else if (name === 'position') {
      owner?.attributes.push(...own('x'), ...own('y'));
    }
  }

  function close({ name, line }: XmlElement): void {
    const owner = name === 'node' || name === 'edge' ? owners.pop() : undefined;
    if (owner?.node !== undefined) graph.describeNode(owner.node, owner.attributes, line);
    if (owner?.edge && owner.attributes.length > 0) owner.edge.attributes = owner.attributes;
  }

  walkXml(text, 'gexf', { open, close });
  addPendingEdges(graph, edges);
}
