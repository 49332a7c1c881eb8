import { enforceLimit, LIMITS } from '../../model/limits.js';
import { enforceImportLimit } from '../import-limits.js';
import { Tally } from '../tally.js';

export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly directed: boolean;
  readonly line: number;
}

/** What every graph reader fills: nodes in order of first mention, and distinct edges, within the limits. */
export class GraphCollector {
  readonly ids: string[] = [];
  readonly labels = new Map<number, string>();
  /** An undirected edge points from its earlier node to its later one. */
  readonly edges: Edge[] = [];
  readonly selfLoops = new Tally();
  readonly repeats = new Tally();
  readonly notes: string[] = [];
  listedEdges = 0;

  private readonly indexes = new Map<string, number>();
  private readonly keys = new Set<number>();
  private joinedPairs = 0;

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

  addEdge(edge: Edge): void {
    const { line } = edge;
    enforceImportLimit('edges, repeats included', ++this.listedEdges, line);
    const [from, to] = edge.directed || edge.from < edge.to ? [edge.from, edge.to] : [edge.to, edge.from];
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

  has(from: number, to: number): boolean {
    return this.keys.has(keyOf(from, to));
  }
}

function keyOf(from: number, to: number): number {
  // Wrapped into 32 bits, where it is still unique, so that the set holds no boxed numbers.
  return (from * LIMITS.agents + to) | 0;
}
