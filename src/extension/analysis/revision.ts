import { createHash } from 'node:crypto';
import { type ParsedDocument, parseDocument } from '../../language/document.js';
import { type Topology, topologyOf } from '../worker/protocol.js';

export interface TextSource {
  readonly version: number;
  getText(): string;
}

/** One version of a text, parsed. */
export interface Revision {
  readonly version: number;
  readonly document: ParsedDocument;
  /** Absent if the text has errors. */
  readonly graph?: {
    readonly topology: Topology;
    /** Equal for equal links, so that moving a disk repeats no search. */
    readonly key: string;
    /** The names count too, since they set the nodes' widths. */
    readonly layoutKey: string;
  };
}

export async function parseRevision(source: TextSource): Promise<Revision | undefined> {
  const { version } = source;
  const document = parseDocument(source.getText());
  if (document.hasErrors) return { version, document };
  const { agents } = document.field;
  const topology = topologyOf(agents.length, document.links.list);
  const hash = createHash('sha256').update(`${topology.size} `).update(topology.links);
  const key = hash.copy().digest('hex');
  const layoutKey = hash.update(agents.map((agent) => agent.name).join('\n')).digest('hex');
  return { version, document, graph: { topology, key, layoutKey } };
}
