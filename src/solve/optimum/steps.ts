/** Work that pauses often, so that whoever drives it can report progress, or stop by not resuming it. */
export type Steps<Result = void> = Generator<void, Result, void>;
