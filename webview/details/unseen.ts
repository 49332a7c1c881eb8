import { hasNamesOrRequirements } from '../../src/coverage/report.js';
import { formatPlace } from '../../src/coverage/wording.js';
import type { Box } from '../../src/geometry/box-tree.js';
import { formatArea } from '../../src/model/units.js';
import { type Child, element } from '../../src/render/drawing/markup.js';
import { hasPlan, mapBox } from '../../src/render/map/places.js';
import { panesOf, type Picture } from '../../src/render/picture.js';
import { seenInView } from '../../src/render/scene.js';
import { formatCount } from '../../src/text/numbers.js';
import type { Store } from '../store.js';
import { chip, line } from './parts.js';

const MOST_PIECES = 5;
/** Around a piece, as a share of its size or of the whole map's, so that one can tell where it lies. */
const SURROUNDINGS = { ofPiece: 0.3, ofMap: 0.08 };

/** The largest pieces of ground that nothing sees, each a button that goes there. */
export function describeUnseen(picture: Picture): Child {
  const { scene, view } = picture;
  const seen = seenInView(scene, view);
  if (!seen?.unseen.length || !panesOf(picture).includes('map')) return undefined;
  // On open ground there is one large piece round the sensors, which is no news.
  if (!hasPlan(scene.field) && !hasNamesOrRequirements(scene.field)) return undefined;
  const total = element('strong', {}, `Unseen: ${formatArea(seen.unseenArea, scene.field)}`);
  const chips = seen.unseen.slice(0, MOST_PIECES).map((piece, rank) => {
    const state = { 'data-unseen': rank, 'aria-pressed': String(rank === view.unseenPiece) };
    return chip({ ...state, title: `Go to ${formatPlace(piece)}` }, formatArea(piece.area, scene.field));
  });
  const lead = seen.unseenCount > MOST_PIECES ? '. The largest: ' : ': ';
  return line(total, ` in ${formatCount(seen.unseenCount, 'piece')}`, lead, chips);
}

/** A second click on the same piece shows the whole map again. */
export function goToUnseen(store: Store, rank: number): void {
  const piece = rank === store.view.unseenPiece ? undefined : store.picture?.scene.seen?.unseen.at(rank);
  store.changeView({ unseenPiece: piece && rank });
  const lookAt = (map?: Box): void => store.change({ viewBoxes: { ...store.state.viewBoxes, map } });
  if (!piece) return lookAt(undefined);

  const { minX, minY, maxX, maxY } = piece.box;
  const margin = Math.max(
    SURROUNDINGS.ofPiece * sizeOf(piece.box),
    SURROUNDINGS.ofMap * sizeOf(mapBox(store.field)),
  );
  lookAt({ minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin });
}

function sizeOf({ minX, minY, maxX, maxY }: Box): number {
  return Math.max(maxX - minX, maxY - minY);
}
