import { ImportError, type Remedy } from '../formats/common/source.js';
import { InputError, messageOf, type Place } from '../model/errors.js';

/** An error as plain data, since its class does not cross between threads. */
export interface Failure {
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

/** Throws again the error that the other side put in a failed response. */
export function rethrowFailure(error: unknown): never {
  const failure = (error as { data?: Failure } | undefined)?.data;
  throw failure ? errorOf(failure) : error;
}

export function describeInputError(error: InputError): string {
  const file = error instanceof ImportError ? error.file : undefined;
  const line = error.place && `${file ? 'line' : 'Line'} ${error.place.line}`;
  const place = [file, line].filter(Boolean).join(', ');
  return place ? `${place}: ${error.message}` : error.message;
}
