import type { Sector, Strategy } from '../model/network.js';
import { DISK } from './disk.js';
import { SECTOR } from './sector.js';
import { SET } from './set.js';
import type { Shape, TargetList } from './shape.js';

export type ShapeKind = Strategy['kind'];

/** The one place that tells kinds of strategy apart. A new kind does not compile without its row. */
export const SHAPES: { readonly [Kind in ShapeKind]: Shape<Extract<Strategy, { kind: Kind }>> } = {
  disk: DISK,
  sector: SECTOR,
  set: SET,
};

export function shapeOf(strategy: Strategy): Shape {
  return SHAPES[strategy.kind];
}

/** What the strategy covers on open ground; undefined if it has no place. */
export function sectorOf(strategy: Strategy): Sector | undefined {
  return shapeOf(strategy).sector(strategy);
}

export function listedTargetsOf(strategy: Strategy): TargetList | undefined {
  return shapeOf(strategy).listed(strategy);
}

/** The strength at the centre, or of a whole set. */
export function strengthOf(strategy: Strategy): number {
  return strategy.strength ?? 1;
}

/** Equal to `strengthOf` unless the strategy fades. */
export function rimStrengthOf(strategy: Strategy): number {
  return ('rimStrength' in strategy ? strategy.rimStrength : undefined) ?? strengthOf(strategy);
}
