import { enforceImportLimit } from '../common/limits.js';
import { Tally } from '../common/report.js';
import { severalGraphs, type GraphAttributes, type GraphCollector } from './collector.js';
import { DotScanner } from './dot-scanner.js';

/**
 * Reads the grammar of https://graphviz.org/doc/info/lang.html, and keeps only nodes and edges.
 * A syntax tree of a graph at the limits would not fit in the heap, so none is built.
 */
export function readDot(text: string, graph: GraphCollector): void {
  new DotReader(new DotScanner(text), graph).readGraph();
}

/** A graph, a subgraph or a list of nodes. A name refers to a subgraph of the same parent only. */
interface Scope {
  readonly depth: number;
  /** Its nodes, as ranges of the mentions. There are several if it was opened again. */
  readonly ranges: [start: number, end: number][];
  subgraphs?: Map<string, Scope>;
  edgeDefaults: GraphAttributes;
  isBlock?: boolean;
}

class DotReader {
  /** Every mention of a node so far. */
  private readonly mentions: number[] = [];
  private readonly redrawn = new Tally();
  private directed = false;

  constructor(
    private readonly tokens: DotScanner,
    private readonly graph: GraphCollector,
  ) {}

  readGraph(): void {
    const { tokens } = this;
    tokens.accept('strict');
    this.directed = tokens.accept('digraph') !== undefined;
    if (!this.directed) tokens.expect('graph', '"digraph" or "graph"');
    if (tokens.current.kind === 'id') this.readId();
    this.readBlock({ depth: 0, ranges: [], edgeDefaults: [] });
    tokens.accept(';');
    if (['strict', 'graph', 'digraph'].includes(tokens.current.kind)) {
      throw severalGraphs(tokens.current.line);
    }
    tokens.expect('end', 'the file to end after one graph');
    for (const note of this.redrawn.notes('Ignored "dir", which only draws the arrows, in', 'statement')) {
      this.graph.report.warn(note);
    }
  }

  private readBlock(scope: Scope): void {
    enforceImportLimit('nested subgraphs', scope.depth, this.tokens.current.line);
    this.tokens.expect('{');
    while (!this.tokens.accept('}')) {
      if (this.tokens.current.kind === 'end') this.tokens.expect('}');
      if (this.tokens.accept('edge')) {
        scope.edgeDefaults = overridden(scope.edgeDefaults, this.readAttributes());
      } else if (this.tokens.accept('graph') || this.tokens.accept('node')) this.readAttributes();
      else if (!this.tokens.accept(';')) this.readChain(scope);
    }
  }

  private readChain(scope: Scope): void {
    const { tokens, graph, directed } = this;
    const [operator, wrongOperator] = directed ? ['->', '--'] : ['--', '->'];
    const chain = [{ line: tokens.current.line, end: this.readEdgeEnd(scope) }];
    for (let token = tokens.accept(operator); token; token = tokens.accept(operator)) {
      enforceImportLimit(
        'edges, repeats included',
        chain.push({ line: token.line, end: this.readEdgeEnd(scope) }),
        token.line,
      );
    }
    if (tokens.current.kind === wrongOperator) {
      throw tokens.error(`The edges of a ${directed ? 'digraph' : 'graph'} are written "${operator}".`);
    }
    const own = this.readAttributes();
    const [first, ...rest] = chain;
    if (rest.length === 0) {
      // The name of a node is its id, whatever label is drawn on it.
      const placing = own.filter(([name]) => !/^(label|name)$/i.test(name));
      if (own.length > 0 && !first.end.isBlock) {
        for (const node of this.nodesOf(first.end)) graph.describeNode(node, placing, first.line);
      }
      return;
    }

    const attributes = overridden(scope.edgeDefaults, own);
    if (attributes.some(([name, value]) => name === 'dir' && value !== (directed ? 'forward' : 'none'))) {
      this.redrawn.add(first.line);
    }
    let tails = this.nodesOf(first.end);
    for (const { end, line } of rest) {
      const heads = this.nodesOf(end);
      for (const from of tails) {
        for (const to of heads) graph.addEdge({ from, to, directed, line }, attributes);
      }
      tails = heads;
    }
  }

  private nodesOf({ ranges }: Scope): Set<number> {
    return new Set(ranges.flatMap(([start, end]) => this.mentions.slice(start, end)));
  }

  private readEdgeEnd(parent: Scope): Scope {
    const start = this.mentions.length;
    const name =
      this.tokens.accept('subgraph') && this.tokens.current.kind === 'id' ? this.readId() : undefined;
    const earlier = name === undefined ? undefined : parent.subgraphs?.get(name);
    const scope = earlier ?? { depth: parent.depth + 1, ranges: [], edgeDefaults: parent.edgeDefaults };
    if (name !== undefined) (parent.subgraphs ??= new Map()).set(name, scope);
    scope.isBlock = name !== undefined || this.tokens.current.kind === '{';
    if (this.tokens.current.kind === '{') this.readBlock(scope);
    else if (name === undefined) this.readNodes();
    if (this.mentions.length > start) scope.ranges.push([start, this.mentions.length]);
    return scope;
  }

  private readNodes(): void {
    do {
      const { line } = this.tokens.current;
      const id = this.readId();
      if (this.tokens.accept('=')) {
        // It was an attribute of the graph, such as rankdir=LR.
        this.graph.facts.set(id, this.readId());
        return;
      }
      this.mentions.push(this.graph.node(id, line));
      while (this.tokens.accept(':')) this.readId();
    } while (this.tokens.accept(','));
  }

  private readAttributes(): GraphAttributes {
    const attributes: [string, string][] = [];
    while (this.tokens.accept('[')) {
      while (!this.tokens.accept(']')) {
        if (this.tokens.accept(',') || this.tokens.accept(';')) continue;
        const name = this.readId('an attribute or "]"');
        attributes.push([name, this.tokens.accept('=') ? this.readId('a value') : 'true']);
        enforceImportLimit('attributes on one element', attributes.length, this.tokens.current.line);
      }
    }
    return attributes;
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

function overridden(defaults: GraphAttributes, own: GraphAttributes): GraphAttributes {
  if (own.length === 0) return defaults;
  const attributes = [...new Map([...defaults, ...own])];
  enforceImportLimit('attributes on one element', attributes.length);
  return attributes;
}
