import sax from 'sax';
import { InputError } from '../../model/errors.js';
import { enforceImportLimit } from '../common/limits.js';
import { excerpt } from '../common/names.js';

/** As much as a cell of a workbook can hold. */
const LONGEST_TEXT = 1 << 15;
/** The parser flushes its buffers between writes. */
const CHUNK_LENGTH = 1 << 16;

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: XmlElement;
  readonly line: number;
  /** The offset of its start tag in the text. */
  readonly start: number;
  /** Its own text, whole once it closes, unless it is far longer than a name. */
  text: string;
}

export interface XmlVisitor {
  open(element: XmlElement): void;
  /** `end` is the offset just past the element. */
  close?(element: XmlElement, end: number): void;
}

/** Streams the elements, as the DOM of a graph at the limits would not fit in the heap. */
export function walkXml(text: string, root: string, visitor: XmlVisitor): void {
  const parser = sax.parser(true);
  const open: XmlElement[] = [];
  let attributeCount = 0;
  let rootCount = 0;
  const fail = (message: string): never => {
    throw new InputError('syntax', message, { line: parser.line + 1, column: Math.max(1, parser.column) });
  };

  parser.onerror = (error) => fail(`This XML cannot be read: ${causeOf(error)}.`);
  parser.onattribute = () =>
    enforceImportLimit('attributes on one element', ++attributeCount, parser.line + 1);
  parser.onopentag = (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    if (open.length === 0 && name !== root) fail(`Expected <${root}>, but found ${excerpt(name)}.`);
    if (open.length === 0 && ++rootCount > 1) fail('A second document starts here. Give each its own file.');
    const line = parser.line + 1;
    enforceImportLimit('nested elements', open.length, line);
    // Namespaces are off, so attributes are plain strings.
    const { attributes } = tag as sax.Tag;
    const element = {
      name,
      attributes,
      parent: open.at(-1),
      line,
      start: parser.startTagPosition - 1,
      text: '',
    };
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
    if (element) visitor.close?.(element, parser.position);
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
