import { signedArea } from '../../src/geometry/outline.js';
import { distance } from '../../src/geometry/points.js';
import type { Field } from '../../src/model/network.js';
import { linesOf, type PlanPart } from '../../src/model/plan-parts.js';
import { formatArea, formatLength } from '../../src/model/units.js';
import { sidesOfPart } from '../../src/preview/plan-index.js';

export function describePlanPart(field: Field, part: PlanPart): string {
  if (part.of === 'wall') {
    const length = sidesOfPart(field, part).reduce((sum, { from, to }) => sum + distance(from, to), 0);
    return `A wall of length ${formatLength(length, field)}. Drag it, or one of its corners.`;
  }
  const [whole, ...holes] = linesOf(field, part).map((ring) => Math.abs(signedArea(ring)));
  const area = formatArea(
    holes.reduce((left, hole) => left - hole, whole),
    field,
  );
  if (part.of === 'region') return `The region, of area ${area}. Drag a side or a corner.`;
  if (part.of === 'obstacle') return `An obstacle of area ${area}. Drag it, or one of its corners.`;
  const name = field.zones?.[part.index].name;
  return `${name ? `Zone ${name},` : 'A zone'} of area ${area}. Its name and weight are set in the text.`;
}
