import { InputError } from '../../model/errors.js';
import { enforceLimit, LIMITS } from '../../model/limits.js';
import { enforceImportLimit } from '../common/limits.js';
import { ImportReport, Tally } from '../common/report.js';
import { DeliveryRates, type RateOptions } from './delivery.js';

export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly directed: boolean;
  readonly line: number;
}

/** Names and values as a file wrote them. A nested one is called `graphics.x`. */
export type GraphAttributes = readonly (readonly [name: string, value: string])[];

export interface CollectorOptions extends RateOptions {
  readonly lineWord?: string;
}

/** What Gephi, Cytoscape, igraph and yEd call the attribute that names a node. */
const LABEL = /(^|\.)(label|name|shared name|friendly_?name|user_given_name)$|^LabelGraphics\.text$/i;
const POSITION =
  /(^|\.)(x|y|[xy]_?(coord|pos)|pos|position|coord(s|inates)?|location|lat|latitude|lon|long|lng|longitude)$/i;

/** What every graph reader fills: nodes in order of first mention, and distinct edges, within the limits. */
export class GraphCollector {
  readonly ids: string[] = [];
  readonly labels = new Map<number, string>();
  /** An undirected edge points from its earlier node to its later one. */
  readonly edges: Edge[] = [];
  /** For each node, the attributes that may give its position. */
  readonly placings = new Map<number, { attributes: GraphAttributes; line: number }>();
  /** The attributes of the graph itself. */
  readonly facts = new Map<string, string>();
  /** The names of the nodes' attributes that were not used. */
  readonly unusedAttributes = new Set<string>();
  readonly rates: DeliveryRates;
  readonly selfLoops: Tally;
  readonly repeats: Tally;
  readonly undeclared: Tally;
  listedEdges = 0;

  private readonly indexes = new Map<string, number>();
  private readonly keys = new Set<number>();
  private joinedPairs = 0;

  constructor(
    readonly report = new ImportReport(),
    { lineWord, ...rates }: CollectorOptions = {},
  ) {
    this.rates = new DeliveryRates(rates);
    [this.selfLoops, this.repeats, this.undeclared] = [0, 1, 2].map(() => new Tally(lineWord));
  }

  /** The index of a node, which is added if it is new. */
  node(id: string, line: number): number {
    const composed = id.normalize('NFC');
    let index = this.indexes.get(composed);
    if (index === undefined) {
      enforceLimit('agents', this.ids.length + 1, { line });
      index = this.ids.push(composed) - 1;
      this.indexes.set(composed, index);
    }
    return index;
  }

  /** For formats that declare their nodes. */
  declaredNode(id: string, line: number): number {
    const known = this.ids.length;
    const node = this.node(id, line);
    if (node === known) this.undeclared.add(line);
    return node;
  }

  describeNode(node: number, attributes: GraphAttributes, line: number): void {
    const label = attributes.find(([name, value]) => LABEL.test(name) && value.trim() !== '');
    if (label && !this.labels.has(node)) this.labels.set(node, label[1]);
    const placing = attributes.filter(([name, value]) => POSITION.test(name) && value.trim() !== '');
    if (placing.length > 0) this.placings.set(node, { attributes: placing, line });
    for (const [name] of attributes) {
      if (!LABEL.test(name) && !POSITION.test(name)) this.unusedAttributes.add(name);
    }
  }

  addEdge(edge: Edge, attributes: GraphAttributes = []): void {
    const { line } = edge;
    enforceImportLimit('edges, repeats included', ++this.listedEdges, line);
    const [from, to] = edge.directed || edge.from < edge.to ? [edge.from, edge.to] : [edge.to, edge.from];
    this.rates.add(keyOf(from, to), attributes, line);
    if (from === to) {
      this.selfLoops.add(line);
    } else if (this.has(from, to)) {
      this.repeats.add(line);
    } else {
      if (!this.has(to, from)) enforceLimit('links', ++this.joinedPairs, { line });
      this.keys.add(keyOf(from, to));
      this.edges.push({ from, to, directed: edge.directed, line });
    }
  }

  /** For the way back along an undirected edge, where a file gives each direction its own rate. */
  addWayBack(from: number, to: number, attributes: GraphAttributes, line: number): void {
    this.rates.add(keyOf(from, to), attributes, line);
  }

  has(from: number, to: number): boolean {
    return this.keys.has(keyOf(from, to));
  }

  failureOf(from: number, to: number): number | undefined {
    return this.rates.failureOf(keyOf(from, to));
  }
}

/** An edge whose nodes may be declared after it. */
export interface PendingEdge {
  readonly source: string;
  readonly target: string;
  /** Absent if it goes by the graph's default. */
  readonly directed?: boolean;
  readonly line: number;
  attributes?: GraphAttributes;
}

/** Edges wait until all nodes are read, so that one which comes first does not change their order. */
export function addPendingEdges(
  graph: GraphCollector,
  edges: readonly PendingEdge[],
  isDirected = false,
): void {
  for (const { source, target, directed = isDirected, line, attributes } of edges) {
    const [from, to] = [graph.declaredNode(source, line), graph.declaredNode(target, line)];
    graph.addEdge({ from, to, directed, line }, attributes);
  }
}

export function severalGraphs(line?: number): InputError {
  const message = 'The file holds more than one graph. Save each in a file of its own.';
  return new InputError('several-graphs', message, line === undefined ? undefined : { line });
}

function keyOf(from: number, to: number): number {
  // Wrapped into 32 bits, where it is still unique, so that the set holds no boxed numbers.
  return (from * LIMITS.agents + to) | 0;
}
