import { type ParsedDocument, parseDocument } from '../../language/document.js';
import { throwFirstError } from '../../language/read.js';
import { type PackedNetwork, packNetwork, type Topology } from '../../preview/packed-network.js';

/** One version of a text. It is parsed here, and nowhere else. */
export interface Revision {
  readonly version: number;
  readonly document: ParsedDocument;
  /** Absent if the text has errors. */
  readonly network?: PackedNetwork;
  /** The first of them. */
  readonly error?: unknown;
}

/** Parts that equal those of `earlier` are the very same, so that nothing that rests on them is redone. */
export function parseRevision(text: string, version: number, earlier?: PackedNetwork): Revision {
  const document = parseDocument(text);
  try {
    throwFirstError(document);
  } catch (error) {
    return { version, document, error };
  }
  const { contents, terms, topology, working } = packNetwork(document.field, document.links.list);
  const network = {
    // Equal strings would do as keys, but comparing and keeping two long ones costs time and memory.
    contents: contents === earlier?.contents ? earlier.contents : contents,
    terms: terms === earlier?.terms ? earlier.terms : terms,
    topology: earlier && haveSameLinks(topology, earlier.topology) ? earlier.topology : topology,
    working:
      working && earlier?.working && haveSameLinks(working, earlier.working) ? earlier.working : working,
  };
  return { version, document, network };
}

function haveSameLinks(a: Topology, b: Topology): boolean {
  if (a.size !== b.size || a.links.length !== b.links.length) return false;
  return a.links.every((link, index) => link === b.links[index]);
}
