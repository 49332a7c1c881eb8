import type { Choice, RunAnalysis, Run } from './results.js';

const ABSENT = -1;

/** What was unpacked is passed on without being packed again. */
const packedForms = new WeakMap<RunAnalysis, Float64Array>();

/**
 * The coverage as one row of numbers. As objects, that of 10,000 agents holds the extension host for a
 * tenth of a second each time that it crosses to or from another thread.
 */
export function packAnalysis(coverage: RunAnalysis): Float64Array {
  const known = packedForms.get(coverage);
  if (known) return known;

  const numbers: number[] = [];
  const write = (value: number | null | undefined): void => void numbers.push(value ?? ABSENT);
  const writeList = <Item>(items: readonly Item[], writeItem: (item: Item) => void): void => {
    write(items.length);
    for (const item of items) writeItem(item);
  };
  const writeChoice = ({ agent, strategy, seenGain, trueGain, gains, ties }: Choice): void => {
    numbers.push(agent, strategy ?? ABSENT, seenGain, trueGain);
    writeList(gains, write);
    writeList(ties, write);
  };
  const writeRun = (run: Run): void => {
    write(run.value);
    writeList(run.choices, writeChoice);
  };

  write(coverage.fixedValue);
  writeRun(coverage.greedy);
  writeRun(coverage.fullInformation);
  writeList(coverage.protocol ? [coverage.protocol] : [], (run) => {
    writeRun(run);
    numbers.push(run.messages, run.rounds);
  });
  const { optimum } = coverage;
  numbers.push(optimum.lower, optimum.upper, Number(optimum.proved));
  writeList(optimum.picks, write);
  writeList(coverage.blindOverlaps, (overlaps) =>
    writeList(overlaps, ({ agent, overlap }) => numbers.push(agent, overlap)),
  );
  write(coverage.total);
  for (const list of [coverage.standAloneValues, coverage.coveredTargets, coverage.unreachableTargets]) {
    writeList(list, write);
  }
  return new Float64Array(numbers);
}

/** Reads the fields in the order in which `packAnalysis` wrote them. */
export function unpackAnalysis(numbers: Float64Array): RunAnalysis {
  let position = 0;
  const read = (): number => numbers[position++];
  const readOrNull = (): number | null => (read() === ABSENT ? null : numbers[position - 1]);
  const readList = <Item>(readItem: () => Item): Item[] => {
    const items = new Array<Item>(read());
    for (let index = 0; index < items.length; index++) items[index] = readItem();
    return items;
  };
  const readChoice = (): Choice => ({
    agent: read(),
    strategy: readOrNull(),
    seenGain: read(),
    trueGain: read(),
    gains: readList(read),
    ties: readList(read),
  });
  const readRun = (): Run => ({ value: read(), choices: readList(readChoice) });

  const coverage = {
    fixedValue: read(),
    greedy: readRun(),
    fullInformation: readRun(),
    protocol: readList(() => ({ ...readRun(), messages: read(), rounds: read() })).at(0),
    optimum: { lower: read(), upper: read(), proved: read() === 1, picks: readList(readOrNull) },
    blindOverlaps: readList(() => readList(() => ({ agent: read(), overlap: read() }))),
    total: readOrNull() ?? undefined,
    standAloneValues: readList(read),
    coveredTargets: readList(read),
    unreachableTargets: readList(read),
  };
  packedForms.set(coverage, numbers);
  return coverage;
}
