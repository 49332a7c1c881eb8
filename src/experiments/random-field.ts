import { enforceLimit } from '../model/limits.js';
import type { Agent, DiskStrategy, Field, Point, Region } from '../model/network.js';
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
  return fieldOfDisks(agentCount, disksEach, radius, () => ({
    drawCenter: () => rounded(random(), random()),
  }));
}

/** Agents that stand at random in the unit square, each with its disks centred within two radii of it. */
export function localField(agentCount: number, disksEach: number, radius: number, random: Random): Field {
  return fieldOfDisks(agentCount, disksEach, radius, () => {
    const position = rounded(random(), random());
    const drawCenter = (): Point => {
      const [distance, angle] = [2 * radius * Math.sqrt(random()), 2 * Math.PI * random()];
      return rounded(position.x + distance * Math.cos(angle), position.y + distance * Math.sin(angle));
    };
    return { position, drawCenter };
  });
}

function fieldOfDisks(
  agentCount: number,
  disksEach: number,
  radius: number,
  drawAgent: () => { position?: Point; drawCenter: () => Point },
): Field {
  enforceLimit('agents', agentCount);
  enforceLimit('strategies', agentCount * disksEach);
  const strategies: DiskStrategy[] = [];
  const agents = Array.from({ length: agentCount }, (_, agent): Agent => {
    const { position, drawCenter } = drawAgent();
    const own = Array.from({ length: disksEach }, (_, disk) => {
      const center = drawCenter();
      return strategies.push({ kind: 'disk', name: `d${disk + 1}`, shared: false, center, radius }) - 1;
    });
    return { name: `a${agent + 1}`, ...(position && { position }), strategies: own };
  });
  return {
    agents,
    strategies,
    targets: [],
    objective: 'area',
    region: disksEach > 0 ? UNIT_SQUARE : undefined,
  };
}

/** Six decimals keep the file readable. */
function rounded(x: number, y: number): Point {
  return { x: Math.round(x * 1e6) / 1e6, y: Math.round(y * 1e6) / 1e6 };
}
