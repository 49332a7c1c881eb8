/** A connection to a broker that keeps retained messages, and connects again by itself. */
export interface Line {
  publish(topic: string, payload: string, isRetained: boolean): void;
}

/**
 * All that an agent has published. A broker that restarts forgets it, and one whose access rules deny a publish
 * may still acknowledge it. So each message is kept, and counts as sent only when it has come back.
 */
export class Outbox {
  isConnected = false;
  /** Up to this time, the broker is known to have passed messages on. */
  lastEcho = -Infinity;
  private readonly payloads = new Map<string, string>();
  /** For each topic whose echo is awaited, since when. */
  private readonly unconfirmed = new Map<string, number>();

  constructor(private readonly line: Line) {}

  /** The topic that has waited longest for its echo. */
  get oldest(): { readonly topic: string; readonly since: number } | undefined {
    for (const [topic, since] of this.unconfirmed) return { topic, since };
    return undefined;
  }

  /** A payload that the topic has already is a sign of life, which the broker need not store again. */
  publish(topic: string, payload: string, now: number): void {
    const isNew = this.payloads.get(topic) !== payload;
    this.payloads.set(topic, payload);
    this.send(topic, isNew, now);
  }

  connect(now: number): void {
    this.isConnected = true;
    for (const topic of this.payloads.keys()) this.send(topic, true, now);
  }

  /** Says whether this is the echo of what the topic now holds. */
  confirm(topic: string, payload: string, now: number): boolean {
    if (this.payloads.get(topic) !== payload) return false;
    this.unconfirmed.delete(topic);
    this.lastEcho = now;
    return true;
  }

  /** Stores the topic's payload again, after another has taken its place. */
  restore(topic: string, now: number): void {
    if (this.payloads.has(topic)) this.send(topic, true, now);
  }

  private send(topic: string, isRetained: boolean, now: number): void {
    if (!this.unconfirmed.has(topic)) this.unconfirmed.set(topic, now);
    if (this.isConnected) this.line.publish(topic, this.payloads.get(topic)!, isRetained);
  }
}
