import type { Box } from '../geometry/box-tree.js';
import type { Point } from '../model/network.js';

/** For each agent, the strategy that it plays, if any. */
export type Picks = readonly (number | null)[];

/** Ground that nothing sees at all, and in which one can walk about without crossing a wall. */
export interface UnseenPiece {
  readonly area: number;
  /** A point well inside it. */
  readonly at: Point;
  /** About how much room there is around that point. */
  readonly clearance: number;
  readonly box: Box;
}

/** Plain area, with no zone's weight, or the weight of targets. A place counts by its level. */
export interface Tally {
  total: number;
  seen: number;
}

export interface ZoneTally extends Tally {
  /** An index into the field's zones. */
  readonly zone: number;
}

/** What a strategy sees of a zone that must stay unseen: a sensor sees ground, and a set covers targets. */
export type Glimpse =
  | { readonly zone: number; readonly area: number; readonly at: Point }
  | { readonly zone: number; readonly targets: readonly number[] };

/** A fixed strategy has no agent. */
export type Intrusion = Glimpse & { readonly strategy: number; readonly agent?: number };

/** What some picks see together with the fixed strategies. Plain data. */
export interface CoverageReport {
  /** Absent for area without a region. */
  readonly whole?: Tally;
  /** One for each zone that has a name. */
  readonly zones: readonly ZoneTally[];
  /** Largest first. There are none without a region, or if the file scores targets. */
  readonly unseen: readonly UnseenPiece[];
  readonly intrusions: readonly Intrusion[];
}

/** The report on the file's own picks, as the editor and the pictures get it. */
export interface LiveCoverage extends CoverageReport {
  /** Of all unseen pieces, since `unseen` may hold only the largest. */
  readonly unseenCount: number;
  readonly unseenArea: number;
  /** The share of the whole that each run sees. Present only where zones' weights keep its value from saying that. */
  readonly runShares?: { readonly greedy: number; readonly fullInformation: number };
}

/** That of a named zone, or else of the whole. */
export function tallyIn(report: Pick<CoverageReport, 'whole' | 'zones'>, zone?: number): Tally | undefined {
  return zone === undefined ? report.whole : report.zones.find((tally) => tally.zone === zone);
}

/** Undefined if there is nothing to see. */
export function shareOf({ total, seen }: Tally): number | undefined {
  return total > 0 ? Math.min(1, seen / total) : undefined;
}
