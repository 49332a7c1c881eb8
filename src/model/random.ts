import seedrandom from 'seedrandom';

/** Draws uniformly from [0, 1). */
export type Random = () => number;

export function seededRandom(seed: number | string): Random {
  return seedrandom.alea(String(seed));
}

export function randomBelow(random: Random, count: number): number {
  return Math.floor(random() * count);
}

export function shuffled<Item>(random: Random, items: readonly Item[]): Item[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = randomBelow(random, last + 1);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}
