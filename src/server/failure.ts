import { ImportError } from '../formats/common/source.js';
import type { InputError } from '../model/errors.js';
import { errorOf, type Failure } from '../work/failure.js';

/** Throws again the error that the other side put in a failed response. */
export function rethrowFailure(error: unknown): never {
  const failure = (error as { data?: Failure } | undefined)?.data;
  throw failure ? errorOf(failure, ImportError) : error;
}

export function describeInputError(error: InputError): string {
  const file = error instanceof ImportError ? error.file : undefined;
  const line = error.place && `${file ? 'line' : 'Line'} ${error.place.line}`;
  const place = [file, line].filter(Boolean).join(', ');
  return place ? `${place}: ${error.message}` : error.message;
}
