import type { CoverageReport, Tally } from '../../coverage/results.js';
import { formatTally } from '../../coverage/wording.js';
import { boxAround, signedArea } from '../../geometry/outline.js';
import { boxesMeet, BoxIndex } from '../../geometry/sides.js';
import { lastAnswer } from '../../model/last-answer.js';
import type { Field, Obstacle, Point, Wall, Zone } from '../../model/network.js';
import { linesOf } from '../../model/plan-parts.js';
import { formatValue } from '../../text/numbers.js';
import { textWidth } from '../drawing/labels.js';
import { type MarkupAttributes, type Child, classes, element } from '../drawing/markup.js';
import type { View } from '../scene.js';
import type { Viewport } from '../drawing/viewport.js';
import { linePath, polygonPath } from './paths.js';

/** With more walls than this in view they are drawn finer, to leave room between them. */
const FEW_WALLS = 150;
const MOST_ZONES = 500;
const MOST_CORNER_MARKS = 200;

const wallIndexOf = lastAnswer(
  (walls: readonly Wall[]) => new BoxIndex(walls, ({ points }) => boxAround(points)),
);
const obstacleIndexOf = lastAnswer(
  (obstacles: readonly Obstacle[]) => new BoxIndex(obstacles, ({ vertices }) => boxAround(vertices)),
);

/** The attributes of the `<image>` that lies under a map, apart from its source. */
export function imagePlacement({ image }: Field, viewport: Viewport): MarkupAttributes | undefined {
  if (!image) return undefined;
  const { minX, minY, maxX, maxY } = boxAround(image.corners.map((corner) => viewport.toScreen(corner)));
  const size = { width: maxX - minX, height: maxY - minY };
  return { class: 'plan-image', x: minX, y: minY, ...size, preserveAspectRatio: 'none' };
}

export function renderRegion({ region, image }: Field, viewport: Viewport): Child {
  const look = classes('region', image && 'bare');
  return region && element('path', { class: look, d: polygonPath(region.vertices, viewport) });
}

export function renderZones({ zones = [] }: Field, viewport: Viewport, seen?: CoverageReport): Child {
  const tallies = new Map(seen?.zones.map((tally) => [zones[tally.zone], tally]));
  const visible = zones.filter(({ vertices }) => boxesMeet(boxAround(vertices), viewport.visibleBox));
  return visible.slice(-MOST_ZONES).map((zone) => renderZone(zone, viewport, tallies.get(zone)));
}

function renderZone({ vertices, name, weight, unweighted }: Zone, viewport: Viewport, tally?: Tally): Child {
  const corners = vertices.map((vertex) => viewport.toScreen(vertex));
  const { minX, minY, maxX, maxY } = boxAround(corners);
  const label = [name, !unweighted && `×${formatValue(weight)}`, tally && formatTally(tally)]
    .filter(Boolean)
    .join(' · ');
  const hasRoom = maxX - minX > textWidth(label) + 8 && maxY - minY > 16;
  const topLeft = corners.reduce((best, next) => (next.x + next.y < best.x + best.y ? next : best));
  return [
    element('path', {
      class: classes('zone', (unweighted || weight < 1) && 'light'),
      d: polygonPath(vertices, viewport),
    }),
    hasRoom && element('text', { class: 'halo', x: topLeft.x + 5, y: topLeft.y + 13 }, label),
  ];
}

/** What blocks sight. Each kind is one path, however large the plan. */
export function renderBlockers(field: Field, viewport: Viewport): Child {
  const { walls, region } = field;
  const lines = walls ? wallIndexOf(walls).search(viewport.visibleBox) : [];
  const solid = obstaclesPath(field, viewport);
  const wallPath =
    lines.map(({ points }) => linePath(points, viewport)).join('') +
    (region?.walled ? polygonPath(region.vertices, viewport) : '');
  return [
    solid && element('path', { class: 'obstacle', d: solid }),
    wallPath && element('path', { class: classes('wall', lines.length > FEW_WALLS && 'fine'), d: wallPath }),
  ];
}

export function obstaclesPath({ obstacles }: Field, viewport: Viewport): string {
  const areas = obstacles ? obstacleIndexOf(obstacles).search(viewport.visibleBox) : [];
  return areas.map((area) => obstaclePath(area, viewport)).join('');
}

/** Holes wind against their obstacle, so that they stay open while obstacles that overlap stay filled. */
function obstaclePath({ vertices, holes = [] }: Obstacle, viewport: Viewport): string {
  const wound = (ring: readonly Point[], sign: number): string =>
    polygonPath(signedArea(ring) * sign > 0 ? ring : ring.toReversed(), viewport);
  return wound(vertices, 1) + holes.map((hole) => wound(hole, -1)).join('');
}

export function renderSelectedPart(field: Field, { selection }: View, viewport: Viewport): Child {
  if (selection?.kind !== 'plan') return undefined;
  const lines = linesOf(field, selection);
  const pathOf = selection.of === 'wall' ? linePath : polygonPath;
  const corners = lines
    .flat()
    .map((point, corner) => ({ place: viewport.toScreen(point), isChosen: corner === selection.corner }))
    .filter(({ place }) => viewport.shows(place));
  const shown = corners.filter(({ isChosen }) => isChosen || corners.length <= MOST_CORNER_MARKS);
  return [
    element('path', { class: 'wall selected', d: lines.map((line) => pathOf(line, viewport)).join('') }),
    shown.map(({ place, isChosen }) =>
      element('circle', {
        class: classes('corner', isChosen && 'selected'),
        cx: place.x,
        cy: place.y,
        r: 3.5,
      }),
    ),
  ];
}
