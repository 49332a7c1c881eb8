import { describePartSize } from '../../src/geometry/plan-sizes.js';
import type { Field } from '../../src/model/network.js';
import type { PlanPart } from '../../src/model/plan-parts.js';

export function describePlanPart(field: Field, part: PlanPart): string {
  const size = describePartSize(field, part);
  switch (part.of) {
    case 'wall':
      return `A wall of ${size}. Drag it, or one of its corners.`;
    case 'obstacle':
      return `An obstacle of ${size}. Drag it, or one of its corners.`;
    case 'region':
      return `The region, of ${size}. Drag a side or a corner.`;
    case 'zone': {
      const name = field.zones?.[part.index].name;
      return `${name ? `Zone ${name},` : 'A zone'} of ${size}. Its name and weight are set in the text.`;
    }
  }
}
