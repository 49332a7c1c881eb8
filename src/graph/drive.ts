import type { SearchOptions } from '../model/search.js';
import type { Search } from './search.js';

/** How long a search may keep the thread before messages, such as a cancellation, get their turn. */
const BREATH_MS = 40;

export type Stop = Pick<SearchOptions<never>, 'deadline' | 'signal'>;

export function mustStop({ deadline = Infinity, signal }: Stop): boolean {
  return signal?.aborted === true || performance.now() >= deadline;
}

/** Runs a search without blocking the thread. Undefined if it was stopped before its end. */
export async function drive<Result>(search: Search<Result>, stop: Stop): Promise<Result | undefined> {
  const running: Search<Result | undefined> = search;
  let nextBreath = performance.now() + BREATH_MS;
  try {
    while (!mustStop(stop)) {
      const turn = running.next();
      if (turn.done) return turn.value;
      if (typeof turn.value !== 'number') await turn.value;
      if (performance.now() < nextBreath) continue;
      await new Promise((resume) => setTimeout(resume));
      nextBreath = performance.now() + BREATH_MS;
    }
    return undefined;
  } finally {
    running.return(undefined);
  }
}
