import type { Field } from '../model/network.js';
import { linesOf, type PlanPart } from '../model/plan-parts.js';
import { formatArea, formatLength } from '../model/units.js';
import { signedArea } from './outline.js';
import { distance } from './points.js';

/** "length 11 m" for a wall, and "area 30 m²" for the rest, less its holes. */
export function describePartSize(field: Field, part: PlanPart): string {
  const [line, ...holes] = linesOf(field, part);
  if (part.of === 'wall') {
    const length = line.slice(1).reduce((sum, corner, before) => sum + distance(line[before], corner), 0);
    return `length ${formatLength(length, field)}`;
  }
  const area = holes.reduce((left, hole) => left - Math.abs(signedArea(hole)), Math.abs(signedArea(line)));
  return `area ${formatArea(area, field)}`;
}
