import type { Field, Point } from './network.js';

export const PLAN_PART_KINDS = ['wall', 'obstacle', 'zone', 'region'] as const;

/** A wall, an obstacle, a zone or the region, by its number among its kind. */
export interface PlanPart {
  readonly of: (typeof PLAN_PART_KINDS)[number];
  readonly index: number;
}

/** A wall's line, or an area's boundary and then its holes. Empty if the field has no such part. */
export function linesOf(field: Field, { of, index }: PlanPart): (readonly Point[])[] {
  const { walls, obstacles, zones, region } = field;
  const lines = {
    wall: [walls?.[index]?.points],
    obstacle: [obstacles?.[index]?.vertices, ...(obstacles?.[index]?.holes ?? [])],
    zone: [zones?.[index]?.vertices],
    region: [index === 0 ? region?.vertices : undefined],
  };
  return lines[of].filter((line) => line !== undefined);
}

export function cornersOf(field: Field, part: PlanPart): Point[] {
  return linesOf(field, part).flat();
}

/** Walls first, and the region last. */
export function planPartsOf({ walls = [], obstacles = [], zones = [], region }: Field): PlanPart[] {
  const lists = { wall: walls, obstacle: obstacles, zone: zones, region: region ? [region] : [] };
  return PLAN_PART_KINDS.flatMap((of) => Array.from(lists[of].keys(), (index) => ({ of, index })));
}

export function isSamePart(a: PlanPart, b: PlanPart | undefined): boolean {
  return a.of === b?.of && a.index === b.index;
}
