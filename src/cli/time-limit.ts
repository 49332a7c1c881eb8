let waitedMs = 0;

/** A command at the end of a pipe cannot start before the one ahead of it prints, so that wait is not its time. */
export function excuseWait(milliseconds: number): void {
  waitedMs += milliseconds;
}

/** What is left of a `--time-limit`, which counts from the start of the process. */
export function secondsLeft(timeLimit: number): number {
  return Math.max(0, timeLimit - (performance.now() - waitedMs) / 1000);
}
