import { enforceLimit } from '../model/limits.js';
import type { Agent, DiskStrategy, Field, Region } from '../model/network.js';
import type { Random } from '../model/random.js';

const UNIT_SQUARE: Region = {
  shape: 'rect',
  vertices: [
    { x: 0, y: 0 },
    { x: 1, y: 0 },
    { x: 1, y: 1 },
    { x: 0, y: 1 },
  ],
};

/** Agents a1, a2, ..., each with its own disks, uniformly at random in the unit square. */
export function randomField(agentCount: number, disksEach: number, radius: number, random: Random): Field {
  enforceLimit('agents', agentCount);
  enforceLimit('strategies', agentCount * disksEach);
  // Six decimals keep the file readable.
  const coordinate = (): number => Math.round(random() * 1e6) / 1e6;

  const strategies: DiskStrategy[] = [];
  const agents = Array.from({ length: agentCount }, (_, agent): Agent => {
    const own = Array.from({ length: disksEach }, (_, disk) => {
      const center = { x: coordinate(), y: coordinate() };
      return strategies.push({ kind: 'disk', name: `d${disk + 1}`, shared: false, center, radius }) - 1;
    });
    return { name: `a${agent + 1}`, strategies: own };
  });
  return {
    agents,
    strategies,
    targets: [],
    objective: 'area',
    region: disksEach > 0 ? UNIT_SQUARE : undefined,
  };
}
