import { formatList } from '../../text/lists.js';
import { formatCount } from '../../text/numbers.js';
import type { ImportReport } from '../common/report.js';
import { ImportError } from '../common/source.js';
import type { Rings } from '../features/shapes.js';
import { spreadOf } from '../places/system.js';
import { Encloser, type Enclosure } from './enclosure.js';
import { asValid, repaired } from './polygons.js';
import { LEAST_ROOM, type Scale } from './scale.js';
import { cornersOfBlockers, type Blockers } from './solid-walls.js';

const WIDER_REMEDY = { option: 'enclose', purpose: 'close wider openings' };
/** A wider closing is worth a warning if it gives this many times the floor. */
const NOTABLY_MORE = 1.1;
const MOST_LISTED = 30;

/** The outline of the largest floor that the walls enclose, once openings up to `enclose` wide are closed. */
export function derivedRegion(
  blockers: Blockers,
  enclose: string,
  scale: Scale,
  report: ImportReport,
): Rings {
  const widest = scale.given(enclose) ?? 0;
  const corners = cornersOfBlockers(blockers);
  const across = 2 * spreadOf(corners);
  const encloser = new Encloser(blockers);
  const leastFloor = Math.min(LEAST_ROOM * scale.metre ** 2, (across / 20) ** 2);
  const enclosures = (width: number): Enclosure[] =>
    encloser.enclosures(width).filter(({ floor }) => floor >= leastFloor);
  const [largest, ...others] = enclosures(Math.min(widest, across));

  /** A sentence on the first doubling of the width that gives more floor. */
  function widerClosing(floor: number, upTo: number): string | undefined {
    const floorAt = (width: number): number => enclosures(width).at(0)?.floor ?? 0;
    const last = Math.min(upTo, across);
    if (widest >= last || floorAt(last) <= NOTABLY_MORE * floor) return undefined;
    for (let width = Math.max(2 * widest, across / 1000); ; width *= 2) {
      const wider = floorAt(Math.min(width, last));
      if (wider > NOTABLY_MORE * floor) {
        return `Closing openings up to ${scale.lengthLike(enclose, width)} gives ${scale.area(wider)}.`;
      }
    }
  }

  if (!largest) {
    const advice = widerClosing(0, across);
    const remedy = advice ? WIDER_REMEDY : { option: 'region', purpose: 'give the outline of the floor' };
    throw new ImportError('region', `The walls enclose no floor. ${advice ?? ''}`.trim(), undefined, remedy);
  }
  report.note(
    `Took the region from the walls. It has ${scale.area(largest.floor)} of floor.`,
    describeOpenings(largest, scale),
  );

  const apart = others.reduce((sum, { floor }) => sum + floor, 0);
  const doubts = [
    others.length > 0 &&
      `Left out ${formatCount(others.length, 'other enclosed part')} with ${scale.area(apart)}.`,
    widerClosing(largest.floor, 4 * widest),
  ].filter(Boolean);
  if (doubts.length > 0) {
    report.warn(
      `The region has ${scale.area(largest.floor)} of floor, and may lack some. ${doubts.join(' ')}`,
      WIDER_REMEDY,
    );
  }
  const rings = [largest.outline];
  return asValid(rings) ?? repaired(rings, 0).sort(([a], [b]) => spreadOf(b) - spreadOf(a))[0];
}

function describeOpenings({ openings }: Enclosure, scale: Scale): string {
  if (openings.length === 0) return 'Its outline had no opening to close.';
  const entries = openings
    .toSorted((a, b) => b.width - a.width)
    .map(({ width, middle }) => `${scale.length(Number(width.toPrecision(3)))} at ${scale.point(middle)}`);
  return `Closed ${formatCount(openings.length, 'opening')} in its outline: ${formatList(entries, MOST_LISTED)}.`;
}
