import { InputError } from '../../model/errors.js';
import { enforceLimit, LIMITS } from '../../model/limits.js';
import { formatInteger } from '../../text/numbers.js';
import { Tally } from '../tally.js';

/** Leaves room for files that list each edge both ways, and stops those that would repeat one for ever. */
const MOST_LISTED_EDGES = 4 * LIMITS.links;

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
    enforceListedEdges(++this.listedEdges, line);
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

export function enforceListedEdges(count: number, line: number): void {
  if (count <= MOST_LISTED_EDGES) return;
  const message = `The file is over the limit of ${formatInteger(MOST_LISTED_EDGES)} edges, repeats included.`;
  throw new InputError('limit', message, { line });
}

function keyOf(from: number, to: number): number {
  // Wrapped into 32 bits, where it is still unique, so that the set holds no boxed numbers.
  return (from * LIMITS.agents + to) | 0;
}
