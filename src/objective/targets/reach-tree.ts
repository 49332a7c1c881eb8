import { BoxTree, packDisks } from '../../geometry/box-tree.js';
import { boxAround } from '../../geometry/outline.js';
import type { Disk, Field, Strategy } from '../../model/network.js';
import { listedTargetsOf, sensorOf } from '../../shapes/table.js';
import { reachOf } from './target-map.js';

/** A tree of disks, each of which holds all the placed targets that its strategy covers. */
export function reachTree(field: Field): BoxTree {
  const reaches = field.strategies.map((strategy) => sensorOf(strategy) ?? diskAroundListed(strategy, field));
  const placed = [...reaches.keys()].filter((strategy) => reaches[strategy]);
  const disks = packDisks(reaches.length, (strategy) => {
    const disk = reaches[strategy];
    // Twice the tolerance of covering, to outweigh the rounding of the search itself.
    return disk && { center: disk.center, radius: 2 * reachOf(disk) - disk.radius };
  });
  return new BoxTree(disks, placed);
}

function diskAroundListed(strategy: Strategy, { targets }: Field): Disk | undefined {
  const listed = listedTargetsOf(strategy)?.targets ?? [];
  const points = listed.map((target) => targets[target].position).filter((point) => !!point);
  if (points.length === 0) return undefined;
  const { minX, minY, maxX, maxY } = boxAround(points);
  const center = { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
  const radius = points.reduce((most, { x, y }) => Math.max(most, Math.hypot(x - center.x, y - center.y)), 0);
  return { center, radius };
}
