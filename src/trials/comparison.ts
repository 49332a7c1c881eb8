// What a comparison of ways finds, and how it is put in words. compare.ts runs it.
import type { Protocol } from '../model/network.js';
import { formatCount, formatInteger, formatValue } from '../text/numbers.js';
import { signOf } from './moments.js';
import type { Estimate, Payoff } from './results.js';
import { describeStatic, formatEstimate } from './wording.js';

/** A way without its defaults. */
export type WayFamily = 'static' | 'noLinks' | Protocol['kind'] | 'fullInformation';

/** How one way did over the trials. */
export interface ComparedWay extends Estimate {
  readonly id: WayFamily | `${WayFamily}WithDefaults`;
  readonly title: string;
  /** Whether it is the file as it stands. Exactly one way is. */
  readonly own: boolean;
  /** One trial in twenty is this bad or worse. */
  readonly p5: number;
  /** What it covers more than static picks do, trial by trial. */
  readonly overStatic: Estimate;
  /** The means over the trials. A lost message counts. */
  readonly messages: number;
  readonly rounds: number;
  /** The value in each trial, if `keepValues` was set. */
  readonly values?: Float64Array;
}

/** Every way, over the same trials. Plain data. */
export interface Comparison {
  /** How many were run: fewer than were asked for, if it was stopped. */
  readonly trials: number;
  readonly seed: number;
  readonly complete: boolean;
  /** The ways with defaults use the file's, or the static picks if it has none. */
  readonly defaults: 'file' | 'static';
  /** Of the file's own way. */
  readonly payoff: Payoff;
  readonly ways: readonly ComparedWay[];
}

export const COMPARISON_COLUMNS = ['Mean ± error', '5%', 'Over static', 'Messages', 'Rounds'];

/** A way's figures under `COMPARISON_COLUMNS`. */
export function formatFigures(way: ComparedWay, { payoff }: Comparison): string[] {
  const share = payoff.staticMean > 0 ? (100 * way.overStatic.mean) / payoff.staticMean : 0;
  const sign = signOf(way.overStatic, payoff.staticMean);
  const overStatic =
    sign === 0 ? '0' : `${sign > 0 ? '+' : '−'}${Math.abs(share).toFixed(Math.abs(share) < 0.1 ? 2 : 1)}%`;
  return [
    formatEstimate(way),
    formatValue(way.p5),
    way.id === 'static' ? '' : overStatic,
    formatMeanCount(way.messages),
    formatMeanCount(way.rounds),
  ];
}

export function titleOf({ title, own }: ComparedWay): string {
  return own ? `${title} (this file)` : title;
}

/** Plain sentences, which follow `describePayoff`. */
export function describeComparison(comparison: Comparison): string[] {
  const { payoff, defaults, complete, trials } = comparison;
  return [
    describeBest(comparison),
    describeStatic(payoff),
    ...(defaults === 'static'
      ? ['The file has no defaults, so the ways with defaults take the static picks.']
      : []),
    ...(complete ? [] : [`The comparison was stopped after ${formatCount(trials, 'trial')}.`]),
  ];
}

/** Full information is a yardstick, and no way to run the file's links. */
function describeBest({ ways, payoff }: Comparison): string {
  const winners = ways
    .filter((way) => way.id !== 'fullInformation' && signOf(way.overStatic, payoff.staticMean) > 0)
    .sort((a, b) => b.mean - a.mean || a.messages - b.messages);
  const [best] = winners;
  if (!best) return 'No protocol beats static picks on these links.';
  const cost = best.messages > 0 ? `${formatMeanCount(best.messages)} messages` : 'no message';
  const [silent] = winners.filter((way) => way.messages === 0);
  const free =
    silent && silent !== best ? ` Of that, ${formatValue(silent.overStatic.mean)} takes no link.` : '';
  return `The highest mean on these links is that of "${best.title}": ${formatEstimate(best.overStatic)} over static picks, for ${cost}.${free}`;
}

function formatMeanCount(count: number): string {
  return count < 100 ? String(Number(count.toFixed(1))) : formatInteger(count);
}
