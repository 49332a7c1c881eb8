import type { Field } from '../model/network.js';
import type { Random } from '../model/random.js';
import { sensorOf } from '../shapes/table.js';
import { localField, randomField } from './random-field.js';
import { mean } from './statistics.js';

export type LinkFieldName = 'paper' | 'local' | 'corah';

interface LinkField {
  readonly title: string;
  readonly radiusFor: (agents: number) => number;
  /** Every agent has a position. */
  readonly create: (agents: number, random: Random) => Field;
}

/** As crowded as the paper's 50 agents with radius 0.07. */
function paperRadius(agents: number): number {
  return 0.07 * Math.sqrt(50 / agents);
}

/** The agents' disks together have twice the area of the square. */
function corahRadius(agents: number): number {
  return Math.sqrt(2 / (agents * Math.PI));
}

/** The fields on which `subnet experiment links` compares the methods. All lie in the unit square. */
export const LINK_FIELDS: Readonly<Record<LinkFieldName, LinkField>> = {
  paper: {
    title: "The paper's field: 3 disks each, anywhere",
    radiusFor: paperRadius,
    create: (agents, random) => standingAmidDisks(randomField(agents, 3, paperRadius(agents), random)),
  },
  local: {
    title: 'A local field: 3 disks each, near their agent',
    radiusFor: paperRadius,
    create: (agents, random) => localField(agents, 3, paperRadius(agents), random),
  },
  corah: {
    title: "Corah and Michael's field: 10 disks each, near their agent",
    radiusFor: corahRadius,
    create: (agents, random) => localField(agents, 10, corahRadius(agents), random),
  },
};

/** Puts each agent at the mean of its disks' centres, so that its neighbors tend to be its rivals. */
function standingAmidDisks(field: Field): Field {
  const agents = field.agents.map((agent) => {
    const centers = agent.strategies.map((strategy) => sensorOf(field.strategies[strategy])!.center);
    const [x, y] = (['x', 'y'] as const).map((axis) => mean(centers.map((center) => center[axis])));
    return { ...agent, position: { x, y } };
  });
  return { ...field, agents };
}
