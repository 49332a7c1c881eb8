import { surveyGround } from '../coverage/ground.js';
import type { UnseenPiece } from '../coverage/results.js';
import { levelsUnder } from '../coverage/targets.js';
import { barriersOf } from '../geometry/barriers.js';
import type { Strategy, Target } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { Ground } from '../objective/area/ground.js';
import { strengthOf } from '../shapes/table.js';
import type { Measure } from './aims.js';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** As a share of a piece's clearance, which is measured upright: a steep piece has less room across. */
const NUDGE = { x: GOLDEN / 1e5, y: GOLDEN / 10 };
const MOST_DRAWS = 2_000_000;
const FIRST_DRAWS = 2000;

/** About `count` points, spread evenly over the ground that the measure weighs. They share out its total. */
export function samplesOf(measure: Measure, count: number): Target[] {
  const ground = new Ground(measure.field);
  const barriers = barriersOf(measure.field);
  const box = measure.zone?.box ?? ground.region?.box;
  if (!box) return [];
  // A Fibonacci lattice is even at any aspect, and none of its points lies on a line through round numbers.
  const lattice = (size: number): Target[] => {
    const samples: Target[] = [];
    for (let index = 0; index < size; index++) {
      const x = box.minX + ((box.maxX - box.minX) * (index + GOLDEN)) / size;
      const position = { x, y: box.minY + (box.maxY - box.minY) * (((index + Math.SQRT2) * GOLDEN) % 1) };
      const weight = ground.weightAt(position);
      if (weight > 0 && barriers.obstacleAt(position) === undefined) {
        samples.push({ name: '', position, weight });
      }
    }
    return samples;
  };
  const hitRate = Math.max(1, lattice(FIRST_DRAWS).length) / FIRST_DRAWS;
  const samples = lattice(Math.min(MOST_DRAWS, Math.ceil(count / hitRate)));
  const scale = measure.total / samples.reduce((sum, { weight }) => sum + weight, 0);
  return samples.map((sample) => ({ ...sample, weight: sample.weight * scale }));
}

/**
 * What is not wholly covered once these are added, heaviest first: targets, or a point in each piece of ground.
 * Adding such witnesses round by round follows the art-gallery solvers of Tozoni, de Rezende and de Souza.
 */
export function missedBy(measure: Measure, added: readonly Strategy[]): Target[] {
  const { field, existing } = measure;
  const active = [...existing, ...added];
  if (OBJECTIVE_TRAITS[field.objective].scoresGround) {
    return unseenIn(
      measure,
      active.filter((strategy) => strengthOf(strategy) === 1),
    ).map(witnessIn);
  }
  const levels = levelsUnder(field, active);
  return field.targets
    .filter(({ weight }, at) => weight > 0 && levels[at] < 1)
    .sort((a, b) => b.weight - a.weight);
}

export function unseenIn({ field, zone }: Measure, active: readonly Strategy[]): readonly UnseenPiece[] {
  // The measure of a zone has it last.
  const within = zone && field.zones && field.zones.length - 1;
  return surveyGround(field, active, within).unseen;
}

/** The middle of a piece often lies on a line through two corners, where sight would hang on rounding. */
function witnessIn({ at, area, clearance }: UnseenPiece): Target {
  const position = { x: at.x + NUDGE.x * clearance, y: at.y + NUDGE.y * clearance };
  return { name: '', position, weight: area };
}
