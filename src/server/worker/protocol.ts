import type { ThreadedOptions } from '../../work/deadline.js';
import type { Failure } from '../failure.js';

export type ToWorker =
  | { readonly type: 'run'; readonly job: string; readonly input: unknown }
  /** Nobody waits for the running job any more. If it ends soon, its thread is kept. */
  | { readonly type: 'drop' };

export type FromWorker =
  | { readonly type: 'progress' | 'result'; readonly value: unknown }
  | { readonly type: 'failure'; readonly failure: Failure };

/** A job's second argument, in the form that the searches take. */
export interface JobOptions<Progress = never> extends ThreadedOptions<Progress> {
  readonly onProgress: (progress: Progress) => void;
}
