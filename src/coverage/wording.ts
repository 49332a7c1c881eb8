import { showName } from '../model/names.js';
import type { Field, Point } from '../model/network.js';
import { formatArea, formatCoverage } from '../model/units.js';
import { formatList } from '../text/lists.js';
import { formatCount, formatPercent } from '../text/numbers.js';
import { shareOf, type Tally, type UnseenPiece } from './results.js';

/** A share may fall short by this much through rounding alone. */
const ROUNDING = 1e-9;
const MOST_PIECES_NAMED = 3;

export function reachesShare(share: number, required: number): boolean {
  return share >= required - ROUNDING;
}

/** Never rounded up to a share that it does not reach: 100% means all of it. */
export function formatShare(share: number, required = 1): string {
  const roundsUpToIt =
    !reachesShare(share, required) && parseFloat(formatPercent(share)) >= 100 * required - ROUNDING;
  return formatPercent(share < ROUNDING ? 0 : share, roundsUpToIt ? 'down' : 'nearest');
}

/** Plain area, or the weight of targets. */
export function formatAmount(amount: number, field: Field): string {
  return formatCoverage(amount, { ...field, zones: undefined });
}

export function formatTally(tally: Tally): string {
  const share = shareOf(tally);
  return share === undefined ? '-' : formatShare(share);
}

/** `largest` are the first of `count` pieces. */
export function describeUnseen(
  field: Field,
  largest: readonly UnseenPiece[],
  count: number,
): string | undefined {
  if (count === 0) return undefined;
  const named = largest
    .slice(0, MOST_PIECES_NAMED)
    .map((piece) => `${formatArea(piece.area, field)} at ${formatPlace(piece)}`);
  const which = count > named.length ? ', of which the largest are' : ':';
  return `Unseen ground lies in ${formatCount(count, 'piece')}${which} ${formatList(named)}.`;
}

export function zoneName({ zones = [] }: Field, zone: number): string {
  return showName(zones[zone].name ?? '');
}

/** With as many decimals as it takes to find a patch of that area. */
export function formatPlace({ at, area }: { readonly at: Point; readonly area: number }): string {
  const decimals = Math.min(12, Math.max(0, Math.ceil(1.5 - Math.log10(area) / 2)));
  return `(${Number(at.x.toFixed(decimals))}, ${Number(at.y.toFixed(decimals))})`;
}
