import type { Feature } from '../features/features.js';
import type { Rings } from '../features/shapes.js';

/** What a feature of a plan can be. Exports write it as the property `role`. */
export const PLAN_ROLES = ['wall', 'obstacle', 'region', 'zone'] as const;

export type PlanRole = (typeof PLAN_ROLES)[number];

/** A line, or the rings of a polygon, on the common plane. */
export interface Piece {
  readonly feature: Feature;
  readonly role: PlanRole;
  readonly rings: Rings;
  readonly isLine?: boolean;
  /** A drawing shows it filled. */
  readonly isFill?: boolean;
  /** An obstacle that is the body of a wall. */
  readonly isWall?: boolean;
  /** For radio, in dB. */
  readonly loss?: number;
}

export function statedRole({ properties }: Feature): PlanRole | undefined {
  return PLAN_ROLES.find((role) => role === properties.get('role'));
}

export function isPlanFeature(feature: Feature): boolean {
  return statedRole(feature) !== undefined && feature.shapes?.points.length === 0;
}
