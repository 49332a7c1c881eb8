import { signedArea } from '../../geometry/outline.js';
import { InputError } from '../../model/errors.js';
import type { GreyPicture } from '../../raster/picture.js';
import { formatCount, formatPercent, formatValue } from '../../text/numbers.js';
import type { ImportReport } from '../common/report.js';
import type { Rings } from '../features/shapes.js';
import { partsOf, type Patch } from '../plan/grid.js';
import { LEAST_ROOM } from '../plan/scale.js';
import { freeCells, withoutCracks, type Cells } from './cells.js';
import type { MapDescription } from './description.js';
import { CELL, traceBoundaries } from './trace.js';

/** What ROS's map_saver writes for a cell that the robot never saw. */
const UNKNOWN_GREY = 205;
/** In metres. Neither a person nor a robot gets through a crack of this width. */
const USUAL_CRACK = 0.3;
/** A doubt about less than this share of the ground gets no warning. */
const NOTABLE_SHARE = 0.02;

/** The connected pieces of free ground that are large enough to be rooms, each as its outline and holes. */
export function roomsOf(
  picture: GreyPicture,
  map: MapDescription,
  gap: number | undefined,
  report: ImportReport,
): Patch[] {
  const isFreeGrey = Array.from({ length: 256 }, (_, grey) => map.occupancyOf(grey) < map.freeThreshold);
  const cells = freeCells(picture, isFreeGrey);
  const { rooms, pockets } = piecesOf(cells, map, gap ?? 0);
  if (rooms.length === 0) {
    const cause =
      gap === undefined ? 'negate and free_thresh' : 'negate and free_thresh, and the gap to close';
    throw new InputError('empty', `No cell of the map is free. Check its ${cause}.`);
  }
  const [ground, sealed] = [rooms, pockets].map((pieces) => squareMetresOf(pieces.flat(), map));
  if (pockets.length > 0) {
    const count = formatCount(pockets.length, 'sealed pocket');
    report.note(
      `Left out ${count} of free cells, each under ${LEAST_ROOM} m², and ${formatValue(sealed)} m² in all.`,
    );
  }
  if (gap !== undefined) return rooms;

  const inCracks = ground - squareMetresOf(piecesOf(cells, map, USUAL_CRACK).rooms.flat(), map);
  if (inCracks > NOTABLE_SHARE * ground) {
    report.warn(
      `${formatValue(inCracks)} m² of the map's ground lie in or behind cracks of up to ${USUAL_CRACK} m, where a sensor can hardly see.`,
      { option: 'gap', purpose: 'close cracks up to that wide, such as 30cm' },
    );
  }
  const unknownCount = isFreeGrey[UNKNOWN_GREY]
    ? picture.data.filter((grey) => grey === UNKNOWN_GREY).length
    : 0;
  const unknown = unknownCount * map.resolution ** 2 - sealed - inCracks;
  if (unknown > NOTABLE_SHARE * ground) {
    report.warn(
      `At least ${formatPercent(unknown / ground, 'down')} of the map's ground has the grey of unknown cells, which its free_thresh counts as free. Set that to 0.196 to leave them out.`,
    );
  }
  return rooms;
}

function piecesOf(cells: Cells, map: MapDescription, gap: number): { rooms: Patch[]; pockets: Patch[] } {
  const widest = Math.min(cells.width, Math.floor(gap / map.resolution + 1e-9));
  const pieces = partsOf(traceBoundaries(widest > 0 ? withoutCracks(cells, widest) : cells))
    .map((piece) => ({ piece, area: squareMetresOf(piece, map) }))
    .sort((a, b) => b.area - a.area);
  const count = Math.max(1, pieces.filter(({ area }) => area >= LEAST_ROOM).length);
  const all = pieces.map(({ piece }) => piece);
  return { rooms: all.slice(0, count), pockets: all.slice(count) };
}

export function squareMetresOf(rings: Rings, { resolution }: MapDescription): number {
  return rings.reduce((sum, ring) => sum + signedArea(ring), 0) * (resolution / CELL) ** 2;
}
