import type { Bound, BoundId, BoundSide } from './report.js';

/** Among equal bounds, the one that explains most comes first. */
const PREFERRED: readonly BoundId[] = ['complete', 'fractional-cover', 'independence', 'chromatic'];

export function bestBound(bounds: readonly Bound[], side: Exclude<BoundSide, 'both'>): Bound {
  const sign = side === 'lower' ? -1 : 1;
  const rank = ({ id }: Bound): number => (PREFERRED.includes(id) ? PREFERRED.indexOf(id) : PREFERRED.length);
  const ofSide = bounds.filter((bound) => bound.side === side || bound.side === 'both');
  return ofSide.sort((a, b) => sign * (a.value - b.value) || rank(a) - rank(b))[0];
}
