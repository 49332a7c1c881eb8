import type { Field, LinkFailure } from '../../model/network.js';
import { RADIO_TERMS } from '../../model/radio.js';
import { printPercentage } from './values.js';

export function printRadio({ radio }: Field): string[] {
  if (!radio) return [];
  const terms = RADIO_TERMS.flatMap((term) => (radio[term] === undefined ? [] : `${term} ${radio[term]}`));
  return [`radio ${terms.join(' ')}`];
}

/** `names` are quoted already. */
export function printMeasuredRate({ from, to, rate }: LinkFailure, names: readonly string[]): string {
  return `radio ${names[from]} -> ${names[to]} fails ${printPercentage(rate)}`;
}

export function printLoss(loss: number | undefined): string {
  return loss === undefined ? '' : ` loss ${loss}`;
}
