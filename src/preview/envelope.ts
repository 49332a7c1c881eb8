import { packAnalysis, unpackAnalysis } from '../solve/packed-analysis.js';
import type { MessageToPage, Snapshot } from './to-page.js';

/** The parts of a snapshot that are long strings. Inside JSON they would be escaped and read twice. */
const TEXTS = ['contents', 'terms', 'image'] as const;

/** A message on its way to the page. VS Code passes typed arrays on as they are, and walks all else twice. */
export interface Envelope extends Partial<Readonly<Record<(typeof TEXTS)[number], Uint8Array>>> {
  readonly json: Uint8Array;
  readonly coverage?: Float64Array;
  readonly topology?: Snapshot['topology'];
}

export function packMessage(message: MessageToPage): Envelope {
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  if (message.type !== 'snapshot') return { json: encode(JSON.stringify(message)) };
  const { coverage, topology, ...changed } = message.changed;
  const texts = TEXTS.flatMap((part) => {
    const text = changed[part];
    changed[part] = undefined;
    return text === undefined ? [] : [[part, encode(text)] as const];
  });
  const json = encode(JSON.stringify({ ...message, changed }));
  return { json, ...Object.fromEntries(texts), topology, coverage: coverage && packAnalysis(coverage) };
}

export function unpackMessage(envelope: Envelope): MessageToPage {
  const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
  const { json, coverage, topology } = envelope;
  const message = JSON.parse(decode(json)) as MessageToPage;
  if (message.type !== 'snapshot') return message;
  const texts = TEXTS.flatMap((part) => (envelope[part] ? [[part, decode(envelope[part])] as const] : []));
  const changed = {
    ...message.changed,
    ...Object.fromEntries(texts),
    ...(topology && { topology }),
    ...(coverage && { coverage: unpackAnalysis(coverage) }),
  };
  return { ...message, changed };
}
