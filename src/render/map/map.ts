import type { Point } from '../../model/network.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import { focusOf } from '../focus.js';
import { frameOf } from '../frame.js';
import { renderLinks } from '../links/links.js';
import { type Child, classes, element, fragment, type Markup, pair } from '../drawing/markup.js';
import { renderMerged, splitForMerging } from '../drawing/merging.js';
import { localPlaceOf, type Scene, shownScene, type View } from '../scene.js';
import type { Fit, Viewport } from '../drawing/viewport.js';
import { Captions, gainsInFocus } from './captions.js';
import { mergedFill, mergedOutline, renderFill, renderOutline } from './footprints.js';
import { renderFrequency } from './frequency.js';
import { renderHandles } from './handles.js';
import { MapLinkGeometry } from './link-geometry.js';
import {
  camerasOf,
  renderCamera,
  renderFailures,
  renderGrip,
  renderStations,
  stationsOf,
} from './markers.js';
import { isInFocus, type SensorMark, sensorMarks } from './marks.js';
import { renderOverlap } from './overlap.js';
import { circlePath, polygonPath } from './paths.js';
import { agentPlacesOf, hasPlan } from './places.js';
import { renderBlockers, renderRegion, renderSelectedWall, renderZones } from './plan.js';
import { renderRuler } from './ruler.js';
import { renderTargets } from './targets.js';

export const MAP_FIT: Fit = { margin: 22 };

/** With more footprints than this in view, the unpicked ones step back. */
const CROWD = 40;
const CROWD_ON_PLAN = 12;

/** The coverage of one run, as the content of an SVG of the viewport's size. The plan's image goes under it. */
export function renderMap(written: Scene, view: View, viewport: Viewport): Markup {
  const scene = shownScene(written, view);
  const { field } = scene;
  const frame = frameOf(scene, view);
  const focus = focusOf(scene, view, frame);
  const { marks, hidesUnpicked } = sensorMarks(scene, view, frame, focus, viewport);
  // Over all trials no one pick stands for the rest.
  const outlined = splitForMerging(view, view.trials === 'all' ? marks.filter(isInFocus) : marks, isInFocus);
  const named = view.trials === 'all' ? marks.filter((mark) => mark.isCamera || isInFocus(mark)) : marks;
  const isPlan = hasPlan(field);
  const isCrowded = marks.length > (isPlan ? CROWD_ON_PLAN : CROWD);
  const stations = stationsOf(field, marks, frame, viewport);
  const places = agentPlacesOf(field).map((place, agent) => place ?? agentPlacesOf(written.field)[agent]);
  const geometry = new MapLinkGeometry(places, viewport);
  const selected = view.trials === 'bad' ? undefined : marks.find((mark) => mark.isSelected);
  const localPlace = view.bound === 'local' ? localPlaceOf(scene) : undefined;
  const captions = new Captions(field, viewport);

  return fragment(
    renderRegion(field, viewport),
    element('g', { class: isPlan && 'on-plan' }, renderCoverage(scene, view, marks, viewport)),
    renderZones(
      field,
      viewport,
      view.run === 'greedy' && !view.step && !view.trials ? scene.seen : undefined,
    ),
    element(
      'g',
      { class: classes(isCrowded && 'crowded', isPlan && 'on-plan') },
      renderMerged(outlined.merged.map(mergedOutline)),
      outlined.apart.map((mark) => renderOutline(field, mark)),
    ),
    renderBlockers(field, viewport),
    renderSelectedWall(field, view, viewport),
    renderTargets(scene, view, frame, viewport),
    view.linksOnMap &&
      element('g', { class: 'map-links', opacity: 0.8 }, renderLinks({ scene, view, focus, geometry })),
    renderStations(field, view, stations, focus),
    outlined.apart.map(renderGrip),
    camerasOf(marks, viewport).map((mark) => renderCamera(field, mark)),
    renderFailures(scene, places, viewport),
    localPlace && renderPlace(viewport.toScreen(localPlace)),
    captions.ofMarks(named, view.trials === 'all' ? new Map() : gainsInFocus(scene, view, frame, focus)),
    captions.ofStations(stations, focus),
    selected && renderHandles(selected, viewport),
    renderRuler(viewport, field.origin !== undefined),
    hidesUnpicked && element('text', { class: 'muted halo', x: 8, y: 14 }, 'Zoom in for unpicked strategies'),
  );
}

/** Where area is what counts, colour stops at the region's edge. */
function renderCoverage(
  { field, stress }: Scene,
  view: View,
  marks: readonly SensorMark[],
  viewport: Viewport,
): Child {
  // Several maps may share a page, one for each run.
  const idPrefix = view.run;
  const picks = marks.filter((mark) => mark.isOn);
  const grid = stress?.frequency.grid;
  const hatched = picks.filter((mark) => mark.role !== 'dim');
  const { apart, merged } = splitForMerging(view, picks, isInFocus);
  const content =
    view.trials === 'all'
      ? grid && renderFrequency(grid, viewport)
      : [
          renderMerged(merged.map((mark) => mergedFill(field, mark))),
          apart.map((mark) => renderFill(field, mark, idPrefix)),
          renderOverlap(hatched, idPrefix),
        ];
  if (!field.region || !OBJECTIVE_TRAITS[field.objective].scoresGround) return content;

  const id = `${idPrefix}-region`;
  return [
    element('clipPath', { id }, element('path', { d: polygonPath(field.region.vertices, viewport) })),
    element('g', { 'clip-path': `url(#${id})` }, content),
  ];
}

function renderPlace(place: Point): Child {
  const d = placeShape(place, 7);
  return [element('path', { class: 'place-halo', d }), element('path', { class: 'place', d })];
}

/** Crosshairs. */
export function placeShape({ x, y }: Point, radius: number): string {
  const [near, far] = [radius / 2, radius * 1.7];
  const ticks = [-1, 1].map(
    (side) =>
      `M${pair({ x: x + side * near, y })}L${pair({ x: x + side * far, y })}` +
      `M${pair({ x, y: y + side * near })}L${pair({ x, y: y + side * far })}`,
  );
  return circlePath({ x, y }, radius) + ticks.join('');
}
