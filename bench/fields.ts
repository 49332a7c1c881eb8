import { erdosRenyiLinks } from '../src/experiments/graphs.js';
import { randomField } from '../src/experiments/random-field.js';
import { printNetwork } from '../src/language/print/network.js';
import { withLinks } from '../src/model/linked.js';
import type { Agent, Field, Network, Point, Strategy, Wall } from '../src/model/network.js';
import { type Random, seededRandom } from '../src/model/random.js';

/** A file with the paper's three disks to an agent, as crowded as its 50 agents are, and random links. */
export function fieldText(agents: number, linksPerAgent: number): string {
  const field = randomField(
    agents,
    3,
    Number((0.07 * Math.sqrt(50 / agents)).toPrecision(4)),
    seededRandom(1),
  );
  const links = erdosRenyiLinks(agents, (2 * linksPerAgent) / (agents - 1), seededRandom(2));
  return printNetwork(withLinks(field, links));
}

export interface PlanSize {
  readonly walls: number;
  readonly cameras: number;
  readonly width: number;
  readonly height: number;
  readonly radius: number;
}

/** Rooms on a skewed grid, each wall ending in a doorway, and cameras of four sectors with a link or two each. */
export function planNetwork(size: PlanSize, copies = 1): Network {
  const walls: Wall[] = [];
  const strategies: Strategy[] = [];
  const agents: Agent[] = [];
  for (let copy = 0; copy < copies; copy++) {
    const random = seededRandom('plan');
    const left = copy * size.width;
    walls.push(...roomWalls(size, left, random));
    for (let camera = 0; camera < size.cameras; camera++) {
      const center = rounded(left + size.width * random(), size.height * random());
      const sectors = cameraSectors(center, size.radius, Math.floor(90 * random()));
      agents.push({
        name: `c${agents.length}`,
        strategies: sectors.map((sector) => strategies.push(sector) - 1),
      });
    }
  }
  const [width, height] = [copies * size.width, size.height];
  const vertices = [rounded(0, 0), rounded(width, 0), rounded(width, height), rounded(0, height)];
  const field: Field = {
    objective: 'area',
    region: { shape: 'rect', vertices },
    walls,
    agents,
    strategies,
    targets: [],
  };
  return withLinks(field, erdosRenyiLinks(agents.length, 3 / (agents.length - 1), seededRandom('links')));
}

function roomWalls({ walls, width, height }: PlanSize, left: number, random: Random): Wall[] {
  const room = Math.sqrt((2 * width * height) / walls);
  const columns = Math.round(width / room);
  const length = (): number => room * (0.3 + 0.6 * random());
  const skew = (): number => room * 0.1 * (random() - 0.5);
  return Array.from({ length: walls / 2 }, (_, index): Wall[] => {
    const x = left + room * ((index % columns) + 0.2 * random());
    const y = room * (Math.floor(index / columns) + 0.2 * random());
    const ends = [rounded(x + length(), y + skew()), rounded(x + skew(), y + length())];
    return ends.map((end) => ({ points: [rounded(x, y), end] }));
  }).flat();
}

function cameraSectors(center: Point, radius: number, firstBearing: number): Strategy[] {
  return [0, 90, 180, 270].map((turn) => ({
    kind: 'sector',
    name: `b${turn}`,
    shared: false,
    center,
    radius,
    bearing: firstBearing + turn,
    angle: 100,
  }));
}

function rounded(x: number, y: number): Point {
  return { x: Number(x.toFixed(3)), y: Number(y.toFixed(3)) };
}
