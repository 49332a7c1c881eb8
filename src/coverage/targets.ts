import { Outline } from '../geometry/outline.js';
import { distanceToSide, roundingAt, sidesAlong, TOLERANCE } from '../geometry/sides.js';
import type { Field, Strategy, Zone } from '../model/network.js';
import { TargetObjective } from '../objective/targets/objective.js';
import { namedZonesOf } from './ground.js';
import type { CoverageReport, Tally } from './results.js';

/** The weight that these strategies cover of all targets, and of those in each named zone. */
export function surveyTargets(field: Field, active: readonly Strategy[]): Omit<CoverageReport, 'intrusions'> {
  const { targets, zones = [] } = field;
  const levels = levelsUnder(field, active);
  const tallyOf = (members: Iterable<number>): Tally => {
    const tally = { total: 0, seen: 0 };
    for (const target of members) {
      tally.total += targets[target].weight;
      tally.seen += targets[target].weight * levels[target];
    }
    return tally;
  };
  return {
    whole: tallyOf(targets.keys()),
    zones: namedZonesOf(field).map((zone) => ({ zone, ...tallyOf(targetsIn(field, zones[zone])) })),
    unseen: [],
  };
}

/** For each target, the share of its weight that counts while these strategies are on. */
export function levelsUnder(field: Field, active: readonly Strategy[]): Float64Array {
  const strategies = active.map((strategy) => ({ ...strategy, fixed: true }));
  return new TargetObjective({ ...field, strategies }).fixedLevels;
}

/** A target on the zone's outline is in it. */
export function targetsIn({ targets }: Field, { vertices }: Zone): number[] {
  const outline = new Outline(vertices);
  const sides = sidesAlong(vertices, true);
  const { minX, minY, maxX, maxY } = outline.box;
  const tolerance = TOLERANCE * Math.max(maxX - minX, maxY - minY) + roundingAt(vertices[0]);
  return [...targets.keys()].filter((target) => {
    const { position } = targets[target];
    if (!position || position.x < minX || position.x > maxX || position.y < minY || position.y > maxY) {
      return false;
    }
    return outline.contains(position) || sides.some((side) => distanceToSide(side, position) <= tolerance);
  });
}
