import { InputError, messageOf, type Place } from '../model/errors.js';

/** An error as plain data, since its class does not cross between threads. */
export interface Failure {
  readonly message: string;
  readonly stack?: string;
  /** The fields of an InputError, with those that its subclass adds. */
  readonly input?: { readonly code: string; readonly place?: Place };
}

export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { message: error.message, input: { ...error } };
  return { message: messageOf(error), stack: error instanceof Error ? error.stack : undefined };
}

export function errorOf({ message, stack, input }: Failure, Kind: typeof InputError = InputError): Error {
  if (!input) return Object.assign(new Error(message), { stack });
  return Object.assign(new Kind(input.code, message), input);
}
