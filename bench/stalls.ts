import fs from 'node:fs';

const TICK_MS = 2;
/** Linux keeps here how long a thread has run, and how long it has waited for a core, in nanoseconds. */
const SCHEDULE_FILE = `/proc/self/task/${process.pid}/schedstat`;

/** Times the turns of the event loop, by the clock and by what they cost its thread. */
export class StallMeter {
  readonly wallMs: number[] = [];
  /** Empty where the system does not tell. */
  readonly busyMs: number[] = [];
  private readonly knowsBusyTime = fs.existsSync(SCHEDULE_FILE);

  async during(work: () => Promise<void>): Promise<void> {
    let last = this.read();
    const timer = setInterval(() => {
      const now = this.read();
      this.wallMs.push(now.wall - last.wall);
      if (this.knowsBusyTime) this.busyMs.push(now.busy - last.busy);
      last = now;
    }, TICK_MS);
    try {
      await work();
    } finally {
      clearInterval(timer);
    }
  }

  private read(): { wall: number; busy: number } {
    const busy = this.knowsBusyTime ? Number.parseInt(fs.readFileSync(SCHEDULE_FILE, 'utf8')) / 1e6 : 0;
    return { wall: performance.now(), busy };
  }
}
