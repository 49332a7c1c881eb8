import type { Box } from '../../geometry/box-tree.js';
import { footprintContains } from '../../geometry/footprint.js';
import type { Sensor } from '../../model/network.js';
import { sensorOf } from '../../shapes/table.js';
import type { Focus, FocusRole } from '../focus.js';
import { localPlaceOf, type Scene } from '../scene.js';
import { boxesMeet } from '../../geometry/sides.js';
import { disksMeet, footprintOf, hasPlan, placedBox } from './places.js';

const FEW_AGENTS = 10;

/** How a strategy on the map stands to what is in focus. */
type RoleOfMark = (strategy: number, sensor: Sensor, pickers: readonly number[]) => FocusRole;

/** Marks the strategies by which the blind rivals reach the place. */
export function rivalRoles(scene: Scene): RoleOfMark {
  const { field, local } = scene;
  const place = localPlaceOf(scene);
  const candidates = new Set(local?.agents.flatMap((agent) => field.agents[agent].strategies));
  return (strategy, sensor) => {
    if (!place || !candidates.has(strategy)) return 'dim';
    return footprintContains(footprintOf(field, strategy, sensor), place.x, place.y) ? 'rival' : 'dim';
  };
}

export function focusRoles({ field, dag }: Scene, focus: Focus): RoleOfMark {
  const candidates = new Set(focus.agent === undefined ? [] : field.agents[focus.agent].strategies);
  const sensors = [...candidates].flatMap((strategy) => {
    const sensor = sensorOf(field.strategies[strategy]);
    return sensor ? { strategy, sensor } : [];
  });
  const boxOf = (strategy: number, sensor: Sensor): Box => placedBox(footprintOf(field, strategy, sensor));
  // In a crowd, only the picks that could change the agent's gains are marked as seen or not.
  const matters = (strategy: number, sensor: Sensor): boolean =>
    (dag.size <= FEW_AGENTS && !hasPlan(field)) ||
    sensors.length > FEW_AGENTS ||
    sensors.some(
      (own) =>
        disksMeet(sensor, own.sensor) && boxesMeet(boxOf(strategy, sensor), boxOf(own.strategy, own.sensor)),
    );

  const assumed = new Set(
    field.agents.flatMap((agent, at) => (focus.roles[at] === 'assumed' ? agent.default! : [])),
  );

  return (strategy, sensor, pickers) => {
    if (candidates.has(strategy)) return 'selected';
    const isHeard = pickers.some((agent) => focus.roles[agent] === 'seen');
    if (assumed.has(strategy) && !isHeard && matters(strategy, sensor)) return 'assumed';
    if (field.strategies[strategy].fixed) return 'plain';
    if (pickers.length === 0) return focus.agent === undefined ? 'plain' : 'dim';
    const roles = pickers.map((agent) => focus.roles[agent]);
    const role = roles.find((one) => one === 'seen' || one === 'selected') ?? roles[0];
    if (role === 'assumed') return 'dim';
    if (role === 'seen') return matters(strategy, sensor) ? role : 'plain';
    return role === 'blind' && !matters(strategy, sensor) ? 'dim' : role;
  };
}
