import { packCoverage, unpackCoverage } from '../solve/packed-coverage.js';
import type { MessageToPage } from './to-page.js';

/** A message on its way to the page. VS Code passes typed arrays on as they are, and walks all else twice. */
export interface Envelope {
  readonly json: string;
  readonly text?: Uint8Array;
  readonly coverage?: Float64Array;
}

export function seal(message: MessageToPage): Envelope {
  if (message.type !== 'snapshot') return { json: JSON.stringify(message) };
  const { text, coverage, ...changed } = message.changed;
  return {
    json: JSON.stringify({ ...message, changed }),
    text: text === undefined ? undefined : new TextEncoder().encode(text),
    coverage: coverage && packCoverage(coverage),
  };
}

export function unseal({ json, text, coverage }: Envelope): MessageToPage {
  const message = JSON.parse(json) as MessageToPage;
  if (message.type !== 'snapshot') return message;
  const changed = {
    ...message.changed,
    ...(text && { text: new TextDecoder().decode(text) }),
    ...(coverage && { coverage: unpackCoverage(coverage) }),
  };
  return { ...message, changed };
}
