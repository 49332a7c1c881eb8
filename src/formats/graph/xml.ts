import sax from 'sax';
import { InputError } from '../../model/errors.js';
import { enforceImportLimit } from '../import-limits.js';
import { excerpt } from '../names.js';
import { Tally } from '../tally.js';
import type { GraphCollector } from './collector.js';

const LONGEST_TEXT = 10_000;
/** The parser flushes its buffers between writes. */
const CHUNK_LENGTH = 1 << 16;

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: XmlElement;
  readonly line: number;
  /** Its own text, whole once it closes, unless it is far longer than a name. */
  text: string;
}

export interface XmlVisitor {
  open(element: XmlElement): void;
  close?(element: XmlElement): void;
}

/** Streams the elements, as the DOM of a graph at the limits would not fit in the heap. */
export function walkXml(text: string, root: string, visitor: XmlVisitor): void {
  const parser = sax.parser(true);
  const open: XmlElement[] = [];
  let attributeCount = 0;
  const fail = (message: string): never => {
    throw new InputError('syntax', message, { line: parser.line + 1, column: Math.max(1, parser.column) });
  };

  parser.onerror = (error) => fail(`This XML cannot be read: ${causeOf(error)}.`);
  parser.onattribute = () =>
    enforceImportLimit('attributes on one element', ++attributeCount, parser.line + 1);
  parser.onopentag = (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    if (open.length === 0 && name !== root) fail(`Expected <${root}>, but found ${excerpt(name)}.`);
    const line = parser.line + 1;
    enforceImportLimit('nested elements', open.length, line);
    // Namespaces are off, so attributes are plain strings.
    const { attributes } = tag as sax.Tag;
    const element = { name, attributes, parent: open.at(-1), line, text: '' };
    attributeCount = 0;
    open.push(element);
    visitor.open(element);
  };
  parser.ontext = parser.oncdata = (content) => {
    const element = open.at(-1);
    if (element && element.text.length < LONGEST_TEXT) {
      element.text += content.slice(0, LONGEST_TEXT).normalize('NFC');
    }
  };
  parser.onclosetag = () => {
    const element = open.pop();
    if (element) visitor.close?.(element);
  };

  for (let start = 0; start < text.length; start += CHUNK_LENGTH) {
    parser.write(text.slice(start, start + CHUNK_LENGTH));
  }
  parser.close();
}

function causeOf(error: Error): string {
  return error.message.split('\n', 1)[0].slice(0, 100).replace(/\.$/, '').toLowerCase();
}

export function requiredAttribute({ name, attributes, line }: XmlElement, attribute: string): string {
  const value = attributes[attribute];
  if (value === undefined) throw new InputError('syntax', `This <${name}> has no ${attribute}.`, { line });
  // The parser builds a value letter by letter, at many times its size. This also makes it one piece.
  return value.normalize('NFC');
}

/** Holds edges back until all nodes are read: an edge may come first, and must not change their order. */
export class PendingEdges {
  private readonly edges: { source: string; target: string; directed: boolean; line: number }[] = [];

  add(element: XmlElement, directed: boolean): void {
    const source = requiredAttribute(element, 'source');
    const target = requiredAttribute(element, 'target');
    this.edges.push({ source, target, directed, line: element.line });
  }

  addTo(graph: GraphCollector): void {
    const undeclared = new Tally();
    for (const { source, target, directed, line } of this.edges) {
      const [from, to] = [source, target].map((id) => {
        const known = graph.ids.length;
        const node = graph.node(id, line);
        if (node === known) undeclared.add(line);
        return node;
      });
      graph.addEdge({ from, to, directed, line });
    }
    graph.notes.push(...undeclared.notes('Added', 'undeclared node'));
  }
}
