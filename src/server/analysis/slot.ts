import { WorkerCrash } from '../worker/pool.js';

export interface SlotState<Value> {
  /** The result, or the latest progress toward it. */
  readonly value?: Value;
  /** How much is done, from 0 to 1, for work that says so. */
  readonly share?: number;
  readonly isRunning: boolean;
  readonly error?: unknown;
}

export interface SlotListener {
  changed(): void;
  failed(error: unknown): void;
}

/** What a result is computed from. Parts are compared with `===`. */
export type SlotKey = readonly unknown[];

interface WorkOptions<Value> {
  readonly signal: AbortSignal;
  readonly onProgress: (value: Value) => void;
  readonly onShare: (share: number) => void;
}

type Work<Value> = (options: WorkOptions<Value>) => Promise<Value>;

/** Holds one result, under the key of what it was computed from. Asked with another key, it has nothing. */
export class Slot<Value> {
  private key: SlotKey | undefined;
  private state: SlotState<Value> = { isRunning: false };
  private controller = new AbortController();

  constructor(private readonly listener: SlotListener) {}

  get(key: SlotKey): SlotState<Value> | undefined {
    return this.key?.every((part, index) => part === key[index]) ? this.state : undefined;
  }

  /** Starts the work unless it was started under this key, and drops the work for any other. */
  ensure(key: SlotKey, work: Work<Value>): void {
    if (this.get(key)) return;
    this.clear();
    this.key = key;
    this.state = { isRunning: true };
    void this.perform(work, this.controller.signal, true);
  }

  /** Drops unfinished work, and keeps a finished result. */
  stop(): void {
    if (this.state.isRunning) this.clear();
  }

  /** Ends unfinished work with this error, so that it does not start again under the same key. */
  abandon(error: unknown): void {
    if (!this.state.isRunning) return;
    this.controller.abort();
    this.state = { value: this.state.value, isRunning: false, error };
  }

  clear(): void {
    this.controller.abort();
    this.controller = new AbortController();
    this.key = undefined;
    this.state = { isRunning: false };
  }

  private async perform(work: Work<Value>, signal: AbortSignal, mayRetry: boolean): Promise<void> {
    const settle = (state: SlotState<Value>): void => {
      if (signal.aborted) return;
      this.state = state;
      this.listener.changed();
    };
    let value: Value;
    try {
      value = await work({
        signal,
        onProgress: (progress) => settle({ ...this.state, value: progress }),
        onShare: (share) => settle({ ...this.state, share }),
      });
    } catch (error) {
      if (signal.aborted) return;
      this.listener.failed(error);
      if (mayRetry && error instanceof WorkerCrash) return this.perform(work, signal, false);
      return settle({ value: this.state.value, isRunning: false, error });
    }
    settle({ value, isRunning: false });
  }
}
