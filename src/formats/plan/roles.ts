import type { Feature } from '../features/features.js';

/** What a feature of a plan can be. Exports write it as the property `role`. */
export const PLAN_ROLES = ['wall', 'obstacle', 'region', 'zone'] as const;

export type PlanRole = (typeof PLAN_ROLES)[number];

export function statedRole({ properties }: Feature): PlanRole | undefined {
  return PLAN_ROLES.find((role) => role === properties.get('role'));
}

export function isPlanFeature(feature: Feature): boolean {
  return statedRole(feature) !== undefined && feature.shapes?.points.length === 0;
}
