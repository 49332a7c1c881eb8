import type { Box } from '../../geometry/box-tree.js';
import { footprintContains } from '../../geometry/footprint.js';
import { boxAround } from '../../geometry/outline.js';
import type { Field, Point } from '../../model/network.js';
import type { AreaObjective } from '../../objective/area/objective.js';
import { sensorOf } from '../../shapes/table.js';
import type { CoverageGrid } from '../results.js';
import type { PlaceMap } from './reader.js';

const CELLS_ON_THE_LONG_SIDE = 160;
/** Without a region, the grid holds what sensors reach if they stray by this many standard deviations. */
const DEVIATIONS = 2;

/** The centres of square cells over the region, or else over all that the sensors reach. */
export class GroundGrid implements PlaceMap<AreaObjective> {
  readonly size: number;
  private readonly layout: Omit<CoverageGrid, 'shares'>;

  constructor(private readonly objective: AreaObjective) {
    const { minX, minY, maxX, maxY } = objective.ground.region?.box ?? reachOfSensors(objective.field);
    const cellSize = Math.max(maxX - minX, maxY - minY, Number.MIN_VALUE) / CELLS_ON_THE_LONG_SIDE;
    const [columns, rows] = [maxX - minX, maxY - minY].map((side) =>
      side > 0 ? Math.min(Math.ceil(side / cellSize), CELLS_ON_THE_LONG_SIDE) : 1,
    );
    this.layout = { corner: { x: minX, y: minY }, cellSize, columns, rows };
    this.size = columns * rows;
  }

  visitCovered(
    world: AreaObjective,
    strategy: number,
    visit: (place: number, strength: number) => void,
  ): void {
    const { corner, cellSize, columns, rows } = this.layout;
    const footprint = world.footprints.of(strategy);
    const { center, box } = footprint;
    const firstColumn = Math.max(0, Math.floor((center.x + box.minX - corner.x) / cellSize));
    const firstRow = Math.max(0, Math.floor((center.y + box.minY - corner.y) / cellSize));
    const endColumn = Math.min(columns, (center.x + box.maxX - corner.x) / cellSize);
    const endRow = Math.min(rows, (center.y + box.maxY - corner.y) / cellSize);
    for (let row = firstRow; row < endRow; row++) {
      const y = corner.y + (row + 0.5) * cellSize;
      for (let column = firstColumn; column < endColumn; column++) {
        const x = corner.x + (column + 0.5) * cellSize;
        if (footprintContains(footprint, x, y)) visit(row * columns + column, world.strengths[strategy]);
      }
    }
  }

  present(shares: number[]): { grid: CoverageGrid } {
    const { corner, cellSize, columns } = this.layout;
    const centerOf = (cell: number): Point => ({
      x: corner.x + ((cell % columns) + 0.5) * cellSize,
      y: corner.y + (Math.floor(cell / columns) + 0.5) * cellSize,
    });
    const onGround = shares.map((share, cell) => (this.isGround(centerOf(cell)) ? share : null));
    return { grid: { ...this.layout, shares: onGround } };
  }

  private isGround(point: Point): boolean {
    const { ground, barriers } = this.objective;
    return ground.region?.contains(point) !== false && barriers.obstacleAt(point) === undefined;
  }
}

function reachOfSensors({ strategies, uncertainty = {} }: Field): Box {
  const { position = 0, radius: growth = 0 } = uncertainty;
  const corners = strategies.flatMap((strategy) => {
    const { center, radius } = sensorOf(strategy)!;
    const reach = radius + DEVIATIONS * (position + growth * radius);
    return [-reach, reach].map((offset) => ({ x: center.x + offset, y: center.y + offset }));
  });
  return boxAround(corners);
}
