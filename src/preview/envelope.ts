import { packCoverage, unpackCoverage } from '../solve/packed-coverage.js';
import type { MessageToPage } from './to-page.js';

/** A message on its way to the page. VS Code passes typed arrays on as they are, and walks all else twice. */
export interface Envelope {
  readonly json: string;
  readonly text?: Uint8Array;
  readonly image?: Uint8Array;
  readonly coverage?: Float64Array;
}

export function packMessage(message: MessageToPage): Envelope {
  if (message.type !== 'snapshot') return { json: JSON.stringify(message) };
  const { text, image, coverage, ...changed } = message.changed;
  return {
    json: JSON.stringify({ ...message, changed }),
    text: bytesOf(text),
    image: bytesOf(image),
    coverage: coverage && packCoverage(coverage),
  };
}

export const seal = packMessage;

export function unpackMessage({ json, text, image, coverage }: Envelope): MessageToPage {
  const message = JSON.parse(json) as MessageToPage;
  if (message.type !== 'snapshot') return message;
  const changed = {
    ...message.changed,
    ...(text && { text: new TextDecoder().decode(text) }),
    ...(image && { image: new TextDecoder().decode(image) }),
    ...(coverage && { coverage: unpackCoverage(coverage) }),
  };
  return { ...message, changed };
}

function bytesOf(text: string | undefined): Uint8Array | undefined {
  return text === undefined ? undefined : new TextEncoder().encode(text);
}
