import { ImportError, type Remedy } from '../../formats/source.js';
import { type Dag, createDag, type Link } from '../../model/dag.js';
import { InputError, messageOf, type Place } from '../../model/errors.js';

export interface Request {
  readonly job: string;
  readonly input: unknown;
}

export type Reply =
  | { readonly type: 'progress' | 'result'; readonly value: unknown }
  | { readonly type: 'failure'; readonly failure: Failure };

/** An error as plain data, since its class does not cross between threads. */
interface Failure {
  readonly message: string;
  readonly stack?: string;
  readonly input?: { code: string; place?: Place; remedy?: Remedy; file?: string };
}

export function failureOf(error: unknown): Failure {
  if (!(error instanceof InputError)) {
    return { message: messageOf(error), stack: error instanceof Error ? error.stack : undefined };
  }
  const { code, place, remedy, file } = error as ImportError;
  return { message: error.message, input: { code, place, remedy, file } };
}

export function errorOf({ message, stack, input }: Failure): Error {
  if (!input) return Object.assign(new Error(message), { stack });
  return Object.assign(new ImportError(input.code, message, input.place, input.remedy), { file: input.file });
}

/** Links in a form that is cheap to hash and to send: `from * size + to`, ascending. */
export interface Topology {
  readonly size: number;
  readonly links: Float64Array;
}

export function topologyOf(size: number, links: readonly Link[]): Topology {
  const packed = new Float64Array(links.length);
  links.forEach(([from, to], index) => (packed[index] = from * size + to));
  return { size, links: packed.sort() };
}

export function dagOfTopology({ size, links }: Topology): Dag {
  return createDag(
    size,
    Array.from(links, (link): Link => [Math.floor(link / size), link % size]),
  );
}
