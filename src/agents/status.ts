import * as z from 'zod/mini';
import { badMessage } from './agent-message.js';
import { readWith } from './schema.js';

const STATUS = z.object({
  file: z.string(),
  /** Tells apart two processes of one agent. That of the earlier start sorts first. */
  instance: z.string(),
  /** The last step in which it has sent anything; -1 before the first. */
  sent: z.int(),
  done: z.boolean(),
});

/** An agent's sign of life. It counts as no message of the protocol. */
export type Status = z.infer<typeof STATUS>;

export function readStatus(data: unknown): Status {
  return readWith(STATUS, data, badMessage);
}

/** What an agent has noticed of one neighbor. Times are in milliseconds. */
export class NeighborWatch {
  isDone = false;
  isGivenUp = false;
  /** Whether the last that came from it was for another file. */
  hasOtherFile = false;
  private sent = -1;
  private lastSign = 0;
  private lastProgress = 0;

  /** Silence counts from now: after a restart of the broker, the neighbor needs time to connect too. */
  excuse(now: number): void {
    this.lastSign = this.lastProgress = now;
  }

  /** A message is a sign of life too, and has no status. */
  notice(now: number, status?: Status): void {
    this.hasOtherFile = false;
    this.lastSign = now;
    if (!status || (status.sent === this.sent && status.done === this.isDone)) return;
    this.sent = status.sent;
    this.isDone = status.done;
    this.lastProgress = now;
  }

  isSilentSince(time: number): boolean {
    return this.lastSign < time;
  }

  /** Whether it says that it sent this step's message before that time. Then waiting longer is no use. */
  hadSentBy(step: number, time: number): boolean {
    return (this.isDone || this.sent >= step) && this.lastProgress < time;
  }
}
