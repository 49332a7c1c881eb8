import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { type ParsedDocument, parseInSteps } from '../../language/document.js';
import type { Steps } from '../../model/steps.js';
import { type Topology, topologyOf } from '../worker/protocol.js';

/** The longest that parsing holds the extension host before others get a turn. */
const SLICE_MS = 10;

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

/** Undefined if the text changed before the parse was through. */
export async function parseRevision(source: TextSource): Promise<Revision | undefined> {
  const { version } = source;
  const steps = revisionInSteps(source.getText(), version);
  let sliceEnd = performance.now() + SLICE_MS;
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (performance.now() < sliceEnd) continue;
    await setImmediate();
    if (source.version !== version) return undefined;
    sliceEnd = performance.now() + SLICE_MS;
  }
}

function* revisionInSteps(text: string, version: number): Steps<Revision> {
  const document = yield* parseInSteps(text);
  if (document.hasErrors) return { version, document };
  yield;
  const { agents } = document.field;
  const topology = topologyOf(agents.length, document.links.list);
  const hash = createHash('sha256').update(`${topology.size} `).update(topology.links);
  const key = hash.copy().digest('hex');
  const layoutKey = hash.update(agents.map((agent) => agent.name).join('\n')).digest('hex');
  return { version, document, graph: { topology, key, layoutKey } };
}
