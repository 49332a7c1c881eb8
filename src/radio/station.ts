import { unitAlong } from '../geometry/bearings.js';
import { isSamePoint } from '../geometry/points.js';
import { TOLERANCE } from '../geometry/sides.js';
import type { Field, Point } from '../model/network.js';
import { headingOf } from '../shapes/sensor.js';
import { sensorOf } from '../shapes/table.js';
import type { Station } from './signal-line.js';

/** Where an agent's radio stands. The agent must have a position. */
export function stationOf(field: Field, agent: number): Station {
  const { position, facing } = field.agents[agent];
  return {
    position: position!,
    facing: facing === undefined ? meanHeadingOf(field, agent) : unitAlong(facing),
  };
}

/** Without a facing, an agent on a wall is taken to hang on the side that its own sensors point to. */
function meanHeadingOf({ agents, strategies }: Field, agent: number): Point | undefined {
  let [x, y] = [0, 0];
  for (const strategy of agents[agent].strategies) {
    const sensor = sensorOf(strategies[strategy]);
    const heading =
      sensor && isSamePoint(sensor.center, agents[agent].position) ? headingOf(sensor) : undefined;
    if (heading === undefined) continue;
    const along = unitAlong(heading);
    x += along.x;
    y += along.y;
  }
  const length = Math.hypot(x, y);
  return length > TOLERANCE ? { x: x / length, y: y / length } : undefined;
}
