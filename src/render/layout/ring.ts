import type { Dag } from '../../model/dag.js';
import type { Point } from '../../model/network.js';
import { type GraphLayout, NODE_HEIGHT } from './layout.js';

const DEEPEST_READABLE = 16;
const SHORT_COLUMN = 7;
const LARGEST_RING = 100;
const GAP = 3;
const SMALLEST_RADIUS = 110;
const SAMPLES = 720;

/** In layers, a deep graph such as a complete DAG is a thin column that hides its links. */
export function suitsRing({ size, rounds, linkCount }: Dag): boolean {
  const isDenseColumn = rounds > SHORT_COLUMN && rounds > 0.7 * size && linkCount > 3 * size;
  return size <= LARGEST_RING && (rounds > DEEPEST_READABLE || isDenseColumn);
}

/** Agents clockwise from the top, in the order of decision. */
export function ringLayout(dag: Dag, widths: readonly number[]): GraphLayout {
  const widest = widths.reduce((a, b) => Math.max(a, b), NODE_HEIGHT);

  // Nodes are wider than tall, so more of them fit on the sides than at the top.
  const roomUpTo = [0];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const angle = ((sample + 0.5) / SAMPLES) * 2 * Math.PI;
    const [across, down] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
    const nodesPerLength = Math.max(across / (widest + GAP), down / (NODE_HEIGHT + GAP));
    roomUpTo.push(roomUpTo[sample] + (nodesPerLength * 2 * Math.PI) / SAMPLES);
  }

  // One place stays empty, to show where the order begins.
  const places = dag.size + 1;
  const radius = Math.max(SMALLEST_RADIUS, places / roomUpTo[SAMPLES]);
  const [width, height] = [2 * radius + widest, 2 * radius + NODE_HEIGHT];
  const centers = new Array<Point>(dag.size);
  let sample = 0;
  dag.order.forEach((agent, position) => {
    const room = ((position + 1) / places) * roomUpTo[SAMPLES];
    while (roomUpTo[sample + 1] < room) sample++;
    const within = (room - roomUpTo[sample]) / (roomUpTo[sample + 1] - roomUpTo[sample]);
    const angle = ((sample + within) / SAMPLES) * 2 * Math.PI;
    centers[agent] = { x: width / 2 + radius * Math.sin(angle), y: height / 2 - radius * Math.cos(angle) };
  });
  return { kind: 'ring', width, height, centers, routes: [] };
}
