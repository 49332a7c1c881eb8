import type { Point } from '../../model/network.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import { focusOf } from '../focus.js';
import { frameOf } from '../frame.js';
import { renderLinks } from '../links/links.js';
import { type Child, element, fragment, type Markup, pair } from '../drawing/markup.js';
import { renderMerged, splitForMerging } from '../drawing/merging.js';
import { markedPlaceOf, type Scene, seenInView, shownScene, type View } from '../scene.js';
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
import { renderBlockers, renderRegion, renderSelectedPart, renderZones } from './plan.js';
import { renderRadioReach } from './radio-reach.js';
import { renderRuler } from './ruler.js';
import { renderTargets } from './targets.js';
import { renderUnseen } from './unseen.js';

export const MAP_FIT: Fit = { margin: 22 };

/** The coverage of one run, as the content of an SVG of the viewport's size. The plan's image goes under it. */
export function renderMap(written: Scene, view: View, viewport: Viewport): Markup {
  const scene = shownScene(written, view);
  const { field } = scene;
  const frame = frameOf(scene, view);
  const focus = focusOf(scene, view, frame);
  const { marks, idle } = sensorMarks(scene, view, frame, focus, viewport);
  // Over all trials no one pick stands for the rest.
  const outlined = splitForMerging(view, view.trials === 'all' ? marks.filter(isInFocus) : marks, isInFocus);
  const named = view.trials === 'all' ? marks.filter((mark) => mark.isCamera || isInFocus(mark)) : marks;
  const isPlan = hasPlan(field);
  const cameras = camerasOf([...idle, ...marks], viewport);
  const stations = stationsOf(field, [...idle, ...marks], frame, viewport);
  const places = agentPlacesOf(field).map((place, agent) => place ?? agentPlacesOf(written.field)[agent]);
  const geometry = new MapLinkGeometry(places, viewport);
  const selected = view.isEditable && view.trials !== 'bad' && marks.find((mark) => mark.isSelected);
  const captions = new Captions(field, viewport, [
    ...cameras.map(({ center }) => center),
    ...stations.map(({ place }) => place),
  ]);
  const markedPlace = markedPlaceOf(scene, view);

  return fragment(
    renderRegion(field, viewport),
    element('g', { class: isPlan && 'on-plan' }, renderCoverage(scene, view, marks, viewport)),
    renderZones(field, viewport, seenInView(scene, view)),
    renderRadioReach(field, view, viewport),
    element(
      'g',
      { class: isPlan && 'on-plan' },
      renderMerged(outlined.merged.map(mergedOutline)),
      outlined.apart.map((mark) => renderOutline(field, mark)),
    ),
    renderBlockers(field, viewport),
    view.isEditable && renderSelectedPart(field, view, viewport),
    renderTargets(scene, view, frame, viewport),
    view.linksOnMap &&
      element('g', { class: 'map-links', opacity: 0.8 }, renderLinks({ scene, view, focus, geometry })),
    renderStations(field, view, stations, focus),
    outlined.apart.map(renderGrip),
    cameras.map((mark) => renderCamera(field, mark)),
    renderFailures(scene, places, viewport),
    markedPlace && renderPlace(viewport.toScreen(markedPlace)),
    captions.ofMarks(named, view.trials === 'all' ? new Map() : gainsInFocus(scene, view, frame, focus)),
    captions.ofStations(stations, focus),
    selected && renderHandles(selected, viewport),
    renderRuler(viewport, field),
  );
}

/** Where area is what counts, colour stops at the region's edge. */
function renderCoverage(
  { field, stress }: Scene,
  view: View,
  marks: readonly SensorMark[],
  viewport: Viewport,
): Child {
  const picks = marks.filter((mark) => mark.isOn);
  const grid = stress?.frequency.grid;
  const hatched = picks.filter((mark) => mark.role !== 'dim');
  const { apart, merged } = splitForMerging(view, picks, isInFocus);
  const content =
    view.trials === 'all'
      ? grid && renderFrequency(grid, viewport)
      : [
          renderUnseen(field, picks, viewport),
          renderMerged(merged.map((mark) => mergedFill(field, mark))),
          apart.map((mark) => renderFill(field, mark)),
          !hasPlan(field) && renderOverlap(hatched),
        ];
  if (!field.region || !OBJECTIVE_TRAITS[field.objective].scoresGround) return content;

  const id = 'region';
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
