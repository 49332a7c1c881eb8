/**
 * A computation that can be paused. It yields the steps that it has taken since it last did, a step
 * being a few nanoseconds' work, or a promise that must settle before it goes on. Turns are dealt by
 * steps and never by the clock, so a run is the same on every machine up to where it is stopped.
 */
export type Search<Result = void> = Generator<number | Promise<void>, Result, void>;

/** How many steps a search takes between two pauses. */
export const SLICE = 100_000;

export function* waitFor<Value>(promise: Promise<Value>): Search<Value> {
  let value: Value | undefined;
  yield promise.then((result) => void (value = result));
  return value as Value;
}

/** Gives up, with undefined, as soon as `needless` holds. It is told the steps taken so far. */
export function* until<Result>(
  needless: (steps: number) => boolean,
  search: Search<Result>,
): Search<Result | undefined> {
  const running: Search<Result | undefined> = search;
  try {
    for (let steps = 0; !needless(steps);) {
      const turn = running.next();
      if (turn.done) return turn.value;
      if (typeof turn.value === 'number') steps += turn.value;
      yield turn.value;
    }
    return undefined;
  } finally {
    running.return(undefined);
  }
}

/**
 * Runs all searches to their ends on equal shares, so that a hard one cannot starve the rest.
 * The first may take `headStart` steps before the others begin.
 */
export function* together(searches: readonly Search<unknown>[], headStart = 0): Search {
  let running = searches.map((search, index) => ({
    search,
    credit: index === 0 ? headStart : 0,
    done: false,
  }));
  try {
    while (running.length > 0) {
      for (const entry of running) {
        entry.credit += SLICE;
        while (entry.credit > 0 && !entry.done) {
          const turn = entry.search.next();
          entry.done = turn.done === true;
          if (turn.done) break;
          if (typeof turn.value === 'number') entry.credit -= turn.value;
          yield turn.value;
        }
      }
      running = running.filter((entry) => !entry.done);
    }
  } finally {
    for (const { search } of running) search.return(undefined);
  }
}

export function* inTurn<Item>(items: Iterable<Item>, searchFor: (item: Item) => Search<unknown>): Search {
  for (const item of items) yield* searchFor(item);
}

/** Runs a search that waits for nothing to its end. */
export function finish<Result>(search: Search<Result>): Result {
  for (;;) {
    const turn = search.next();
    if (turn.done) return turn.value;
    if (typeof turn.value !== 'number') throw new Error('This search must be run asynchronously.');
  }
}
