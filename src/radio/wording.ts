import type { Field } from '../model/network.js';
import { hasDefaults } from '../model/protocol.js';
import { formatLength } from '../model/units.js';
import { formatCount, formatPercent } from '../text/numbers.js';
import { losesMessages, messageLossOf, type RateSource } from './message-loss.js';

/** For a figure that has no room for `arrivalCaveat`. */
export const IF_ALL_ARRIVE = 'if every message arrives';

const SOURCES: Record<RateSource, string> = {
  own: '',
  measured: ', as measured',
  radio: ', by the radio model',
  usual: '',
};

/** What to say beside a guarantee, in a file where a message may be lost. */
export function arrivalCaveat(field: Field): string | undefined {
  // With defaults there is no guarantee to speak of.
  if (!losesMessages(field) || hasDefaults(field)) return undefined;
  return 'Each guarantee assumes that every message arrives, and counts no link that always fails.';
}

/** The distance, walls, margin and rate of a link, as far as the file gives them. */
export function describeLinkRadio(field: Field, from: number, to: number): string | undefined {
  if (!losesMessages(field)) return undefined;
  const loss = messageLossOf(field);
  const [rate, source] = [loss.along(from, to), loss.sourceOf(from, to)];
  const path = loss.pathBetween(from, to);
  const sentences = [
    `In a trial, ${path ? 'it' : 'this link'} loses the pick with a chance of ${formatRate(rate)}${SOURCES[source]}.`,
  ];
  const back = loss.against(from, to);
  if (back !== rate && loss.sourceOf(to, from) === 'measured') {
    sentences.push(`The other way, ${formatRate(back)} are lost.`);
  }
  if (loss.worstOn(from, to) === 1) sentences.push('So it counts in no guarantee.');

  if (!path) return sentences.join(' ');
  const { count, loss: decibels } = path.crossings;
  const walls = count === 0 ? 'no wall' : `${formatCount(count, 'wall')} (${formatDecibels(decibels)})`;
  const span = `This link spans ${formatLength(path.distance, field)} and crosses ${walls}`;
  return [`${span}, which leaves a margin of ${formatDecibels(path.margin)}.`, ...sentences].join(' ');
}

export function formatDecibels(decibels: number): string {
  return `${Number(decibels.toFixed(1))} dB`;
}

/** A rate that is neither never nor always does not round to either. */
export function formatRate(rate: number): string {
  if (rate > 0 && rate < 0.001) return 'under 0.1%';
  return rate < 1 && rate > 0.999 ? 'over 99.9%' : formatPercent(rate);
}
