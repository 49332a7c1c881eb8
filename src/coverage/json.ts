import type { Field } from '../model/network.js';
import { type CoverageReport, shareOf } from './results.js';

/** `coverage` in what `subnet run --json` prints. A share of nothing is null, and so is a whole without a region. */
export interface CoverageJson {
  readonly total: number | null;
  readonly share: number | null;
  readonly zones: readonly { readonly name: string; readonly total: number; readonly share: number | null }[];
  readonly unseen: readonly { readonly area: number; readonly at: readonly [number, number] }[];
}

/** Undefined if there is neither a whole nor a zone to tell of. */
export function coverageJson(
  { whole, zones, unseen }: CoverageReport,
  field: Field,
): CoverageJson | undefined {
  if (!whole && zones.length === 0) return undefined;
  return {
    total: whole?.total ?? null,
    share: (whole && shareOf(whole)) ?? null,
    zones: zones.map((tally) => ({
      name: field.zones?.[tally.zone].name ?? '',
      total: tally.total,
      share: shareOf(tally) ?? null,
    })),
    unseen: unseen.map(({ area, at }) => ({ area, at: [at.x, at.y] })),
  };
}
