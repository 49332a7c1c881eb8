import { enforceImportLimit } from '../import-limits.js';
import { excerpt } from '../names.js';
import { GraphCollector } from './collector.js';
import { DotScanner } from './dot-scanner.js';

/**
 * Reads the grammar of https://graphviz.org/doc/info/lang.html, and keeps only nodes and edges.
 * A syntax tree of a graph at the limits would not fit in the heap, so none is built.
 */
export function readDot(text: string): GraphCollector {
  return new DotReader(new DotScanner(text)).readGraph();
}

/** One side of an edge operator. Most subgraphs are never one, so its nodes are gathered on demand. */
type EdgeEnd = () => Iterable<number>;

class DotReader {
  private readonly graph = new GraphCollector();
  /** Every mention of a node so far. A subgraph's nodes are a slice of it. */
  private readonly mentions: number[] = [];
  private readonly subgraphNames = new Set<string>();
  private directed = false;

  constructor(private readonly tokens: DotScanner) {}

  readGraph(): GraphCollector {
    this.tokens.accept('strict');
    this.directed = this.tokens.accept('digraph') !== undefined;
    if (!this.directed) this.tokens.expect('graph', '"digraph" or "graph"');
    if (this.tokens.current.kind === 'id') this.readId();
    this.readBlock(0);
    this.tokens.accept(';');
    this.tokens.expect('end', 'the file to end after one graph');
    return this.graph;
  }

  private readBlock(depth: number): void {
    enforceImportLimit('nested subgraphs', depth, this.tokens.current.line);
    this.tokens.expect('{');
    while (!this.tokens.accept('}')) {
      if (this.tokens.current.kind === 'end') this.tokens.expect('}');
      if (!this.tokens.accept(';')) this.readStatement(depth);
    }
  }

  private readStatement(depth: number): void {
    const setsDefaults = ['graph', 'node', 'edge'].some((keyword) => this.tokens.accept(keyword));
    if (!setsDefaults) this.readChain(depth);
    this.skipAttributes();
  }

  private readChain(depth: number): void {
    const [operator, wrongOperator] = this.directed ? ['->', '--'] : ['--', '->'];
    let tails = this.readEdgeEnd(depth);
    for (let token = this.tokens.accept(operator); token; token = this.tokens.accept(operator)) {
      const heads = this.readEdgeEnd(depth);
      this.addEdges(tails(), heads(), token.line);
      tails = heads;
    }
    if (this.tokens.current.kind === wrongOperator) {
      throw this.tokens.error(
        `The edges of a ${this.directed ? 'digraph' : 'graph'} are written "${operator}".`,
      );
    }
  }

  private addEdges(tails: Iterable<number>, heads: Iterable<number>, line: number): void {
    for (const from of tails) {
      for (const to of heads) this.graph.addEdge({ from, to, directed: this.directed, line });
    }
  }

  private readEdgeEnd(depth: number): EdgeEnd {
    const start = this.mentions.length;
    const reopened = this.tokens.accept('subgraph') && this.readSubgraphName();
    if (this.tokens.current.kind === '{') this.readBlock(depth + 1);
    else if (!reopened) this.readNodes();
    const end = this.mentions.length;

    return () => {
      if (!reopened) return new Set(this.mentions.slice(start, end));
      throw this.tokens.error(
        `An edge ends at the earlier subgraph ${excerpt(reopened)}. List its nodes here.`,
      );
    };
  }

  /** Gives the name if an earlier subgraph had it. */
  private readSubgraphName(): string | undefined {
    if (this.tokens.current.kind !== 'id') return undefined;
    const name = this.readId();
    if (this.subgraphNames.has(name)) return name;
    this.subgraphNames.add(name);
    return undefined;
  }

  private readNodes(): void {
    do {
      const { line } = this.tokens.current;
      const id = this.readId();
      if (this.tokens.accept('=')) {
        // It was an attribute of the graph, such as rankdir=LR.
        this.readId();
        return;
      }
      this.mentions.push(this.graph.node(id, line));
      while (this.tokens.accept(':')) this.readId();
    } while (this.tokens.accept(','));
  }

  private skipAttributes(): void {
    while (this.tokens.accept('[')) {
      while (!this.tokens.accept(']')) {
        if (!['=', ',', ';'].some((kind) => this.tokens.accept(kind))) this.readId('an attribute or "]"');
      }
    }
  }

  private readId(expected = 'a name'): string {
    let id = this.tokens.expect('id', expected).text;
    while (this.tokens.accept('+')) {
      id += this.tokens.expect('id', expected).text;
      enforceImportLimit('characters in one row or name', id.length, this.tokens.current.line);
    }
    return id;
  }
}
