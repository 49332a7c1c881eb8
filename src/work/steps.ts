/**
 * A computation that can be paused. It yields the steps that it has taken since it last did, a step
 * being a few nanoseconds' work; or a promise that must settle before it goes on; or nothing, which only
 * offers a pause. Turns are dealt by steps and never by the clock, so a run is the same on every machine up
 * to where it is stopped.
 */
export type Steps<Result = void> = Generator<number | Promise<void> | void, Result, void>;

/** The one rate by which time is turned into work. It is nominal: a machine may be twice as fast, or half. */
export const STEPS_PER_SECOND = 200_000_000;

/** How many steps a search takes between two pauses. */
export const SLICE = 100_000;

export function* waitFor<Value>(promise: Promise<Value>): Steps<Value> {
  let value: Value | undefined;
  yield promise.then((result) => void (value = result));
  return value as Value;
}

/** Gives up, with undefined, as soon as `needless` holds. It is told the steps taken so far. */
export function* until<Result>(
  needless: (steps: number) => boolean,
  search: Steps<Result>,
): Steps<Result | undefined> {
  const running: Steps<Result | undefined> = search;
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

/** Gives up, with undefined, once the search has taken more than so many steps. */
export function within<Result>(mostSteps: number, search: Steps<Result>): Steps<Result | undefined> {
  return until((steps) => steps > mostSteps, search);
}

/**
 * Runs all searches to their ends on equal shares, so that a hard one cannot starve the rest.
 * The first may take `headStart` steps before the others begin.
 */
export function* together(searches: readonly Steps<unknown>[], headStart = 0): Steps {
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

export function* inTurn<Item>(items: Iterable<Item>, searchFor: (item: Item) => Steps<unknown>): Steps {
  for (const item of items) yield* searchFor(item);
}

/** Runs a search that waits for nothing to its end. */
export function finish<Result>(search: Steps<Result>): Result {
  for (;;) {
    const turn = search.next();
    if (turn.done) return turn.value;
    if (turn.value instanceof Promise) throw new Error('This search must be run asynchronously.');
  }
}
