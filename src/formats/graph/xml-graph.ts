import { enforceImportLimit } from '../common/limits.js';
import { requiredAttribute, type XmlElement } from '../content/xml.js';
import { addPendingEdges, type GraphCollector, type PendingEdge } from './collector.js';

export type Attribute = [name: string, value: string];

/** Gathers the nodes and edges of GraphML and GEXF, whose attributes are elements inside them. */
export class XmlGraph {
  /** The values of the attributes that a node or an edge does not set. */
  readonly defaults: Record<'node' | 'edge', Attribute[]> = { node: [], edge: [] };
  private readonly edges: PendingEdge[] = [];
  /** The nodes and edges that are open, innermost last. */
  private readonly open: { attributes: Attribute[]; node?: number; edge?: PendingEdge }[] = [];
  private defaultCount = 0;

  constructor(private readonly graph: GraphCollector) {}

  /** Those of the innermost node or edge. */
  get attributes(): Attribute[] {
    return this.open.at(-1)?.attributes ?? [];
  }

  openNode(element: XmlElement, attributes: Attribute[] = []): void {
    this.open.push({ attributes, node: this.graph.node(requiredAttribute(element, 'id'), element.line) });
  }

  openEdge(element: XmlElement, directed: boolean, attributes: Attribute[] = []): void {
    const [source, target] = [requiredAttribute(element, 'source'), requiredAttribute(element, 'target')];
    const edge = { source, target, directed, line: element.line };
    this.edges.push(edge);
    this.open.push({ attributes, edge });
  }

  close({ line }: XmlElement): void {
    const { attributes = [], node, edge } = this.open.pop() ?? {};
    const isUnset = ([name]: Attribute): boolean => attributes.every(([own]) => own !== name);
    const defaults = this.defaults[edge ? 'edge' : 'node'];
    enforceImportLimit('attributes on one element', defaults.length, line);
    enforceImportLimit('cells', (this.defaultCount += defaults.length), line);
    const all = [...attributes, ...defaults.filter(isUnset)];
    if (node !== undefined) this.graph.describeNode(node, all, line);
    if (edge && all.length > 0) edge.attributes = all;
  }

  finish(): void {
    addPendingEdges(this.graph, this.edges);
  }
}
