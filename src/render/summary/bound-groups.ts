import type { Bound, BoundsReport, Guarantee } from '../../bounds/report.js';
import { formatRatio } from '../../text/numbers.js';

export interface BoundGroup {
  readonly heading: string;
  /** The strongest first. */
  readonly bounds: readonly Bound[];
}

/** Promises and bad cases are never listed together. */
export function groupBounds({ bounds }: Pick<BoundsReport, 'bounds'>): BoundGroup[] {
  const onSide = (side: Bound['side']): Bound[] => bounds.filter((bound) => bound.side === side);
  const groups = [
    { heading: 'The worst case itself', bounds: onSide('both') },
    { heading: 'Promised for every objective', bounds: onSide('lower').sort((a, b) => b.value - a.value) },
    {
      heading: 'Some objective does this badly; yours may do better',
      bounds: onSide('upper').sort((a, b) => a.value - b.value),
    },
  ];
  return groups.filter((group) => group.bounds.length > 0);
}

export function formatBound({ side, value }: Bound): string {
  return formatRatio(value, side === 'upper' ? 'up' : 'down');
}

export function formatPromise({ lower }: Guarantee): string {
  return formatRatio(lower, 'down');
}

/** What is known of the worst case, beyond the promise. */
export function describeWorstCase({ exact, upper }: Guarantee): string {
  return exact ? 'worst case exact' : `worst case at most ${formatRatio(upper, 'up')}`;
}
