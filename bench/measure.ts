import { execFileSync } from 'node:child_process';
import path from 'node:path';

const ROUNDS = 7;

/** One line of the benchmark's report. */
export interface Finding {
  readonly work: string;
  readonly measured: string;
  readonly target: string;
  readonly met: boolean;
}

export interface BenchOptions {
  /** A folder of DIMACS `.clq` files; without it, graphs are generated. */
  readonly dimacs?: string;
  /** A `.subnet` file of walls, sectors and a region; without it, a plan is generated. */
  readonly plan?: string;
  /** A folder of maximal-covering instances; without it, cities are generated. */
  readonly cities?: string;
  /** A folder of bare plans to place sensors in; without it, plans are generated. */
  readonly placing?: string;
  /** A built checkout of an earlier release, whose trials are timed beside this one's. */
  readonly release?: string;
}

export type Benchmark = (options: BenchOptions) => Promise<Finding[]>;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median time of `runs` calls, in milliseconds, after `warmUps` calls that do not count. */
export async function medianTime(work: () => unknown, runs: number, warmUps = 0): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < warmUps + runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times.slice(warmUps));
}

/** Two timings, in milliseconds, of the same moment. */
export interface Comparison {
  readonly ours: number;
  readonly other: number;
}

/** A shared machine changes speed by the second, so the two take turns, and the median round counts. */
export async function medianRound(round: () => Promise<Comparison>): Promise<Comparison> {
  const rounds: Comparison[] = [];
  while (rounds.length < ROUNDS) rounds.push(await round());
  return rounds.toSorted((a, b) => a.other / a.ours - b.other / b.ours)[ROUNDS >> 1];
}

/** Runs a script of bench/peers, JSON in and out. Debian's packages belong to Debian's own Python. */
export function runPeer<Answer>(script: string, input: unknown): Answer {
  const python = process.env.PYTHON ?? '/usr/bin/python3';
  const options = { input: JSON.stringify(input), encoding: 'utf8', maxBuffer: 1 << 28 } as const;
  return JSON.parse(execFileSync(python, ['-B', path.join('bench', 'peers', script)], options)) as Answer;
}
