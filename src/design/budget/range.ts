import Flatbush from 'flatbush';
import { showName } from '../../model/names.js';
import { InputError } from '../../model/errors.js';
import type { Agent, Point } from '../../model/network.js';
import { ascending } from '../../model/order.js';
import { formatCount } from '../../text/numbers.js';
import type { LinkRule } from './link-rule.js';

/**
 * Agents that are meant to stand exactly the range apart are in range, however their positions were rounded.
 */
const SLACK = 1 + 1e-9;

/** Only agents that stand within the distance. */
export function withinRange(agents: readonly Agent[] | undefined, distance: number): LinkRule {
  if (!agents) throw new InputError('no-position', 'A range needs positions, which only a network has.');
  const positions = positionsOf(agents);
  const reach = distance * SLACK;
  const allows = (a: number, b: number): boolean =>
    Math.hypot(positions[a].x - positions[b].x, positions[a].y - positions[b].y) <= reach;

  let index: Flatbush | undefined;
  const nearby = (agent: number): number[] => {
    index ??= indexOf(positions);
    const { x, y } = positions[agent];
    return index
      .search(x - reach, y - reach, x + reach, y + reach, (other) => other !== agent)
      .sort(ascending);
  };
  return { allows, isSymmetric: true, nearby, whyApart: 'are out of range of each other' };
}

function positionsOf(agents: readonly Agent[]): Point[] {
  const unplaced = agents.filter((agent) => !agent.position);
  if (unplaced.length === 0) return agents.flatMap((agent) => agent.position ?? []);

  const name = showName(unplaced[0].name);
  const others = unplaced.length - 1;
  const who = others === 0 ? `${name} has` : `${name} and ${formatCount(others, 'other')} have`;
  throw new InputError(
    'no-position',
    `A range needs the position of every agent, but ${who} none. Write it as: agent ${name} at (x, y)`,
  );
}

function indexOf(positions: readonly Point[]): Flatbush {
  const index = new Flatbush(positions.length);
  for (const { x, y } of positions) index.add(x, y);
  index.finish();
  return index;
}
