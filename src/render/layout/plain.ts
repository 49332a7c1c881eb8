import type { Dag } from '../../model/dag.js';
import type { Point } from '../../model/network.js';
import { type GraphLayout, NODE_HEIGHT } from './layout.js';

const GAP = 10;
const ROW_HEIGHT = NODE_HEIGHT + 16;

/** Agents in order of round, wrapped like text into a square. Linear time, for graphs too large for ELK. */
export function plainLayout(dag: Dag, widths: readonly number[]): GraphLayout {
  const pitch = widths.reduce((a, b) => Math.max(a, b), NODE_HEIGHT) + GAP;
  const columns = Math.max(1, Math.ceil(Math.sqrt((dag.size * ROW_HEIGHT) / pitch)));
  // Each round starts a row, unless that would make a ribbon.
  const breaksAtRounds = dag.rounds * ROW_HEIGHT <= 2 * columns * pitch;
  const agents = dag.order.toSorted((a, b) => dag.round[a] - dag.round[b]);

  const centers = new Array<Point>(dag.size);
  let [row, column] = [0, 0];
  agents.forEach((agent, position) => {
    const startsRound = position > 0 && dag.round[agent] !== dag.round[agents[position - 1]];
    if (column === columns || (startsRound && breaksAtRounds)) [row, column] = [row + 1, 0];
    // A ribbon winds back and forth, which keeps a chain's links short.
    const place = !breaksAtRounds && row % 2 === 1 ? columns - 1 - column : column;
    centers[agent] = { x: (place + 0.5) * pitch, y: (row + 0.5) * ROW_HEIGHT };
    column++;
  });
  return { kind: 'plain', width: columns * pitch, height: (row + 1) * ROW_HEIGHT, centers, routes: [] };
}
