import { roundingAt } from '../../geometry/sides.js';
import type { Field, OverlapRule, Point } from '../../model/network.js';
import type { Steps } from '../../work/steps.js';
import { CellTable, type Places } from '../cell-table.js';
import type { Combination } from '../overlap/combination.js';
import type { Footprints } from './footprints.js';
import type { Ground } from './ground.js';
import { PieceSweep, type PieceVisitor } from './piece-sweep.js';
import { tilesOf, windowOf } from './tiles.js';

/** The sweep lists every crossing of a tile's outlines, and those of more would fill the memory. */
const MOST_OUTLINES_IN_A_TILE = 1500;
/** Edges that coincide leave pieces no thicker than this share of the tile, plus the rounding of coordinates. */
const SLIVER = 1e-14;
/** About the steps that one slab takes for each outline in its tile. */
const STEPS_PER_OUTLINE = 40;
const SLABS_PER_PAUSE = 32;

/** What cells are made from. */
interface CoveredGround {
  readonly field: Field;
  readonly ground: Ground;
  readonly footprints: Footprints;
  readonly strengths: Float64Array;
  readonly fixed: readonly number[];
  readonly combination: Combination;
  readonly gradedRule?: OverlapRule;
}

/** The weighted area of each cell of the used footprints' arrangement. Gives nothing if there are too many. */
export function* areaCells(objective: CoveredGround, used: readonly number[]): Steps<CellTable | undefined> {
  const { strengths, combination, fixed, field } = objective;
  const cells = new CellTable(objective.gradedRule);
  const addPlain: PieceVisitor = (covering, area, weight) => void cells.add(covering, area * weight);
  const addOverFixed: PieceVisitor = (covering, area, weight) => {
    let level = 0;
    for (const strategy of covering) {
      if (field.strategies[strategy].fixed) level = combination.raise(level, strengths[strategy]);
    }
    const strengthOf = (strategy: number): number => combination.strengthOver(level, strengths[strategy]);
    const members = covering.filter(
      (strategy) => !field.strategies[strategy].fixed && strengthOf(strategy) > 0,
    );
    cells.add(members, area * weight * (1 - level), members.map(strengthOf));
  };
  const visit = fixed.length === 0 && !cells.rule ? addPlain : addOverFixed;
  const isWhole = yield* sweepTiles(objective, [...new Set([...used, ...fixed])], cells, () => visit);
  return isWhole ? cells : undefined;
}

/** Each set of used strategies that alone covers some ground, with a point in its largest piece. */
export function* areaPlaces(objective: CoveredGround, used: readonly number[]): Steps<Places | undefined> {
  const cells = new CellTable();
  const points: Point[] = [];
  const largest: number[] = [];
  const isWhole = yield* sweepTiles(objective, used, cells, (sweep, sliver) => (covering, area) => {
    if (covering.length === 0 || area <= sliver) return;
    const cell = cells.add(covering, area);
    if (area <= (largest[cell] ?? 0)) return;
    largest[cell] = area;
    points[cell] = sweep.pointInPiece();
  });
  return isWhole ? { start: cells.start, members: cells.members, at: points } : undefined;
}

/** False if it gave up. */
function* sweepTiles(
  { footprints, ground }: CoveredGround,
  strategies: readonly number[],
  cells: CellTable,
  visitorFor: (sweep: PieceSweep, sliver: number) => PieceVisitor,
): Steps<boolean> {
  // Its own sweep, as gains may be asked for while it pauses.
  const sweep = new PieceSweep(ground);
  const seeing = strategies.filter((strategy) => footprints.tree.has(strategy));
  for (const tile of tilesOf(footprints.tree.disks, seeing, ground.region?.box)) {
    yield STEPS_PER_OUTLINE * SLABS_PER_PAUSE;
    if (!tile) continue;
    if (tile.disks.length > MOST_OUTLINES_IN_A_TILE) return false;
    const window = windowOf(tile.box);
    const origin = { x: tile.box.minX, y: tile.box.minY };
    sweep.start(origin, window);
    for (const strategy of tile.disks) sweep.addFootprint(strategy, footprints.packed(strategy));
    sweep.findSlabs();
    const size = Math.max(window.maxX, window.maxY);
    const visit = visitorFor(sweep, (SLIVER * size + roundingAt(origin)) * size);
    for (let slab = 1; sweep.visitNextSlab(visit); slab++) {
      if (cells.isFull) return false;
      if (slab % SLABS_PER_PAUSE === 0) yield STEPS_PER_OUTLINE * SLABS_PER_PAUSE * tile.disks.length;
    }
  }
  return true;
}
