import { InputError } from '../../model/errors.js';
import { requiredAttribute, walkXml, type XmlElement } from '../content/xml.js';
import { addPendingEdges, severalGraphs, type GraphCollector, type PendingEdge } from './collector.js';

type Attribute = [name: string, value: string];

/** Nested graphs are flattened: a group is a node like any other. */
export function readGraphml(text: string, graph: GraphCollector): void {
  const edges: PendingEdge[] = [];
  const keyNames = new Map<string | undefined, string>();
  const defaults: Record<string, Attribute[]> = { node: [], edge: [] };
  /** The nodes and edges that are open, innermost last. */
  const owners: { attributes: Attribute[]; node?: number; edge?: PendingEdge }[] = [];
  let graphCount = 0;

  function open(element: XmlElement): void {
    const { name, attributes, line, parent } = element;
    if (name === 'key') {
      keyNames.set(attributes.id, attributes['attr.name'] ?? attributes.id ?? '');
    } else if (name === 'graph' && parent?.name === 'graphml' && ++graphCount > 1) {
      throw severalGraphs(line);
    } else if (isInGraph(element, 'node')) {
      owners.push({ attributes: [], node: graph.node(requiredAttribute(element, 'id'), line) });
    } else if (isInGraph(element, 'edge')) {
      const [source, target] = [requiredAttribute(element, 'source'), requiredAttribute(element, 'target')];
      const edge = { source, target, directed: isDirected(element), line };
      edges.push(edge);
      owners.push({ attributes: [], edge });
    } else if (isInGraph(element, 'hyperedge')) {
      throw new InputError('unsupported', 'A hyperedge cannot become a link, which joins two agents.', {
        line,
      });
    }
  }

  function close(element: XmlElement): void {
    const { name, attributes, parent, text: value } = element;
    const owner = owners.at(-1);
    const key = keyNames.get(attributes.key) ?? attributes.key ?? '';
    if (owner && (isInGraph(element, 'node') || isInGraph(element, 'edge'))) {
      const unset = defaults[name].filter(([other]) => owner.attributes.every(([own]) => own !== other));
      const all = [...owner.attributes, ...unset];
      if (owner.node !== undefined) graph.describeNode(owner.node, all, element.line);
      if (owner.edge && all.length > 0) owner.edge.attributes = all;
      owners.pop();
    } else if (name === 'default' && parent?.name === 'key' && value.trim() !== '') {
      const domain = parent.attributes.for;
      if (domain === 'node' || domain === 'edge') {
        defaults[domain].push([keyNames.get(parent.attributes.id) ?? '', value]);
      }
    } else if (name === 'data' && value.trim() !== '') {
      if (parent?.name === 'graph') graph.facts.set(key, value);
      else owner?.attributes.push([key, value]);
    } else if (name === 'NodeLabel') {
      // yEd keeps its labels and positions among the graphics.
      owner?.attributes.push(['label', value]);
    } else if (name === 'Geometry' && attributes.x && owner?.attributes.every(([own]) => own !== 'pos')) {
      const center = (start?: string, size = '0'): string => String(Number(start) + Number(size) / 2);
      owner.attributes.push([
        'pos',
        `${center(attributes.x, attributes.width)},${center(attributes.y, attributes.height)}`,
      ]);
    }
  }

  walkXml(text, 'graphml', { open, close });
  addPendingEdges(graph, edges);
}

function isInGraph(element: XmlElement, name: string): boolean {
  return element.name === name && element.parent?.name === 'graph';
}

function isDirected({ attributes, parent }: XmlElement): boolean {
  if (attributes.directed !== undefined) return /^(true|1)$/i.test(attributes.directed);
  return parent?.attributes.edgedefault !== 'undirected';
}
