import { showName } from '../model/names.js';
import type { Field, Point } from '../model/network.js';
import { formatPercent } from '../text/numbers.js';

/** A share may fall short by this much through rounding alone. */
const ROUNDING = 1e-9;

export function reachesShare(share: number, required: number): boolean {
  return share >= required - ROUNDING;
}

/** Never rounded up to a share that it does not reach: 100% means all of it. */
export function formatShare(share: number, required = 1): string {
  const roundsUpToIt =
    !reachesShare(share, required) && parseFloat(formatPercent(share)) >= 100 * required - ROUNDING;
  return formatPercent(share < ROUNDING ? 0 : share, roundsUpToIt ? 'down' : 'nearest');
}

export function zoneName({ zones = [] }: Field, zone: number): string {
  return showName(zones[zone].name ?? '');
}

/** With as many decimals as it takes to find a patch of that area. */
export function formatPlace({ at, area }: { readonly at: Point; readonly area: number }): string {
  const decimals = Math.min(12, Math.max(0, Math.ceil(1.5 - Math.log10(area) / 2)));
  return `(${Number(at.x.toFixed(decimals))}, ${Number(at.y.toFixed(decimals))})`;
}
