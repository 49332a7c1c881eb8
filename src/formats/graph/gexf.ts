import { requiredAttribute, walkXml, type XmlElement } from '../content/xml.js';
import { severalGraphs, type GraphCollector } from './collector.js';
import { XmlGraph, type Attribute } from './xml-graph.js';

/** Reads GEXF 1.1 to 1.3. A mutual edge counts as undirected, and times are ignored. */
export function readGexf(text: string, graph: GraphCollector): void {
  const items = new XmlGraph(graph);
  /** By class and id, as nodes and edges number their attributes apart. */
  const titles = new Map<string, string>();
  let root: XmlElement | undefined;

  function open(element: XmlElement): void {
    const { name, attributes, line, parent } = element;
    if (name === 'graph') {
      if (root) throw severalGraphs(line);
      root = element;
    } else if (name === 'attribute') {
      titles.set(`${parent?.attributes.class} ${attributes.id}`, attributes.title ?? attributes.id ?? '');
    } else if (name === 'node') items.openNode(element, stated(element, 'label'));
    else if (name === 'edge') items.openEdge(element, isDirected(element, root), stated(element, 'weight'));
    else if (name === 'position') items.attributes.push(...stated(element, 'x'), ...stated(element, 'y'));
    else if (name === 'attvalue' && attributes.value !== undefined) readValue(element);
  }

  function readValue(element: XmlElement): void {
    const id = element.attributes.for ?? element.attributes.id ?? '';
    const title = titles.get(`${element.parent?.parent?.name} ${id}`) ?? id;
    items.attributes.push([attributeName(title), requiredAttribute(element, 'value')]);
  }

  function close(element: XmlElement): void {
    if (element.name === 'node' || element.name === 'edge') items.close(element);
    else if (element.name === 'default' && element.parent) readDefault(element.parent, element.text);
  }

  function readDefault({ attributes, parent }: XmlElement, value: string): void {
    const kind = parent?.attributes.class === 'edge' ? 'edge' : 'node';
    items.defaults[kind].push([attributeName(attributes.title ?? attributes.id ?? ''), value]);
  }

  walkXml(text, 'gexf', { open, close });
  items.finish();
}

function stated(element: XmlElement, key: string): Attribute[] {
  return element.attributes[key] === undefined ? [] : [[key, requiredAttribute(element, key)]];
}

function isDirected({ attributes }: XmlElement, root: XmlElement | undefined): boolean {
  return (attributes.type ?? root?.attributes.defaultedgetype)?.toLowerCase() === 'directed';
}

/** Only a node's own label names it. */
function attributeName(title: string): string {
  return /^(label|name|shared name)$/i.test(title) ? `${title} (attribute)` : title;
}
