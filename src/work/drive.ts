import { mustStop, type Stop } from './deadline.js';
import type { Steps } from './steps.js';

/** How long a search may keep the thread before messages, such as a cancellation, get their turn. */
const LONGEST_TURN_MS = 40;

/** Runs a search without blocking the thread. Undefined if it was stopped before its end. */
export async function drive<Result>(search: Steps<Result>, stop: Stop): Promise<Result | undefined> {
  const running: Steps<Result | undefined> = search;
  let turnEnd = performance.now() + LONGEST_TURN_MS;
  try {
    while (!mustStop(stop)) {
      const turn = running.next();
      if (turn.done) return turn.value;
      if (turn.value instanceof Promise) await turn.value;
      if (performance.now() < turnEnd) continue;
      await new Promise((resume) => setTimeout(resume));
      turnEnd = performance.now() + LONGEST_TURN_MS;
    }
    return undefined;
  } finally {
    running.return(undefined);
  }
}
