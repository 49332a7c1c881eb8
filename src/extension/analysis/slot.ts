import { WorkerCrash } from '../worker/pool.js';

export interface Outcome<Value> {
  /** The result, or the latest progress toward it. */
  readonly value?: Value;
  readonly isRunning: boolean;
  readonly error?: unknown;
}

export interface SlotListener {
  changed(): void;
  failed(error: unknown): void;
}

type Work<Value> = (options: { signal: AbortSignal; onProgress: (value: Value) => void }) => Promise<Value>;

/** Holds one result, under the key of what it was computed from. Asked with another key, it has nothing. */
export class Slot<Value> {
  private key: string | undefined;
  private outcome: Outcome<Value> = { isRunning: false };
  private controller = new AbortController();

  constructor(private readonly listener: SlotListener) {}

  get(key: string | undefined): Outcome<Value> | undefined {
    return key !== undefined && key === this.key ? this.outcome : undefined;
  }

  /** Starts the work unless it was started under this key, and drops the work for any other. */
  ensure(key: string, work: Work<Value>): void {
    if (key === this.key) return;
    this.clear();
    this.key = key;
    this.outcome = { isRunning: true };
    void this.perform(work, this.controller.signal, true);
  }

  /** Drops unfinished work, and keeps a finished result. */
  stop(): void {
    if (this.outcome.isRunning) this.clear();
  }

  clear(): void {
    this.controller.abort();
    this.controller = new AbortController();
    this.key = undefined;
    this.outcome = { isRunning: false };
  }

  private async perform(work: Work<Value>, signal: AbortSignal, mayRetry: boolean): Promise<void> {
    const settle = (outcome: Outcome<Value>): void => {
      if (signal.aborted) return;
      this.outcome = outcome;
      this.listener.changed();
    };
    try {
      const value = await work({
        signal,
        onProgress: (progress) => settle({ value: progress, isRunning: true }),
      });
      settle({ value, isRunning: false });
    } catch (error) {
      if (signal.aborted) return;
      this.listener.failed(error);
      if (mayRetry && error instanceof WorkerCrash) return this.perform(work, signal, false);
      settle({ value: this.outcome.value, isRunning: false, error });
    }
  }
}
