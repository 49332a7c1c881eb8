/** Work that pauses often, so that whoever drives it can do other things in between, or drop it. */
export type Steps<Result = void> = Generator<void, Result, void>;

export const ITEMS_PER_STEP = 200;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function* forEachInSteps<Item>(
  items: readonly Item[],
  visit: (item: Item, index: number) => void,
): Steps<void> {
  for (let index = 0; index < items.length; index++) {
    visit(items[index], index);
    if (index % ITEMS_PER_STEP === ITEMS_PER_STEP - 1) yield;
  }
}

export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  convert: (item: Item, index: number) => Result,
): Steps<Result[]> {
  const results: Result[] = [];
  yield* forEachInSteps(items, (item, index) => results.push(convert(item, index)));
  return results;
}
