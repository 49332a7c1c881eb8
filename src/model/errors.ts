/** A place in a user's file. Lines and columns count from 1. */
export interface Place {
  readonly line: number;
  readonly column?: number;
}

/** A fault in what the user gave us, as opposed to a fault of ours. Its message is fit to show. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    /** Stable, for programs to match on. */
    readonly code: string,
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
