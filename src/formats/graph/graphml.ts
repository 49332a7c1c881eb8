import { InputError } from '../../model/errors.js';
import { walkXml, type XmlElement } from '../content/xml.js';
import { severalGraphs, type GraphCollector } from './collector.js';
import { XmlGraph, type Attribute } from './xml-graph.js';

/** Nested graphs are flattened: a group is a node like any other. */
export function readGraphml(text: string, graph: GraphCollector): void {
  const items = new XmlGraph(graph);
  const keyNames = new Map<string | undefined, string>();
  const nameOf = (key?: string): string => keyNames.get(key) ?? key ?? '';
  let graphCount = 0;

  function open(element: XmlElement): void {
    const { name, attributes, line, parent } = element;
    if (name === 'key') keyNames.set(attributes.id, attributes['attr.name'] ?? attributes.id ?? '');
    else if (name === 'graph' && parent?.name === 'graphml' && ++graphCount > 1) throw severalGraphs(line);
    else if (isInGraph(element, 'node')) items.openNode(element);
    else if (isInGraph(element, 'edge')) items.openEdge(element, isDirected(element));
    else if (isInGraph(element, 'hyperedge')) {
      const message = 'A hyperedge cannot become a link, which joins two agents.';
      throw new InputError('unsupported', message, { line });
    }
  }

  function close(element: XmlElement): void {
    const { name, attributes, parent, text: value } = element;
    if (isInGraph(element, 'node') || isInGraph(element, 'edge')) items.close(element);
    else if (name === 'NodeLabel' || name === 'Geometry') readGraphics(element, items.attributes);
    else if (!parent || value.trim() === '') return;
    else if (name === 'default' && parent.name === 'key') readDefault(parent, value);
    else if (name === 'data' && parent.name === 'graph') graph.facts.set(nameOf(attributes.key), value);
    else if (name === 'data') items.attributes.push([nameOf(attributes.key), value]);
  }

  function readDefault({ attributes }: XmlElement, value: string): void {
    const { for: domain = 'all', id } = attributes;
    if (domain === 'graph') graph.facts.set(nameOf(id), value);
    for (const kind of ['node', 'edge'] as const) {
      if (domain === kind || domain === 'all') items.defaults[kind].push([nameOf(id), value]);
    }
  }

  walkXml(text, 'graphml', { open, close });
  items.finish();
}

/** yEd keeps its labels and positions among the graphics. Its y points down. */
function readGraphics({ name, text, attributes: box }: XmlElement, attributes: Attribute[]): void {
  const center = (start?: string, size = '0'): number => Number(start) + Number(size) / 2;
  if (name === 'NodeLabel') attributes.push(['label', text]);
  else if (box.x && attributes.every(([own]) => own !== 'pos')) {
    attributes.push(['pos', `${center(box.x, box.width)},${-center(box.y, box.height)}`]);
  }
}

function isInGraph(element: XmlElement, name: string): boolean {
  return element.name === name && element.parent?.name === 'graph';
}

function isDirected({ attributes, parent }: XmlElement): boolean {
  if (attributes.directed !== undefined) return /^(true|1)$/i.test(attributes.directed);
  return parent?.attributes.edgedefault !== 'undirected';
}
