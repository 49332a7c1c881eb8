import type { Box } from '../geometry/box-tree.js';
import { formatCoverage } from '../model/units.js';
import { formatCount } from '../text/numbers.js';
import { frameOf } from './frame.js';
import { GRAPH_FIT, graphBox } from './graph/geometry.js';
import { renderGraph } from './graph/graph.js';
import type { GraphLayout } from './layout/layout.js';
import { MAP_FIT, renderMap } from './map/map.js';
import { agentPlacesOf, hasMap, hasPlan, mapBox } from './map/places.js';
import type { Markup } from './drawing/markup.js';
import { runTitle, type Scene, shownScene, type View } from './scene.js';
import { type Size, Viewport } from './drawing/viewport.js';

/** More links than this would hide the coverage under them. */
const FEW_LINKS = 100;

export type PaneName = 'graph' | 'map';

export type PaneChoice = 'map' | 'links' | 'both';

/** What each kind of pane looks at. Where that is absent, it fits all. */
export interface ViewBoxes {
  readonly graph?: Box;
  readonly map?: Box;
}

export interface Picture {
  readonly scene: Scene;
  readonly view: View;
  readonly layout: GraphLayout;
  readonly viewBoxes: ViewBoxes;
  readonly panes: PaneChoice;
  /** Whether the text has changed since, or has errors. */
  readonly isOutdated?: boolean;
}

/** A plan gets all the room, if its map can show every link. */
export function defaultPanes({ field, dag }: Scene): PaneChoice {
  if (!hasMap(field)) return 'links';
  if (field.agents.length === 0) return 'map';
  const isShown = (place: unknown, agent: number): boolean =>
    place !== undefined || dag.sees[agent].length + dag.seenBy[agent].length === 0;
  return hasPlan(field) && agentPlacesOf(field).every(isShown) ? 'map' : 'both';
}

/** Links are drawn on a map that has nothing else to show, or if no graph shows them and they are few or weighted. */
export function defaultLinksOnMap(
  { coverage, dag }: Scene,
  panes: PaneChoice,
  showsTrials: boolean,
): boolean {
  return !coverage || (panes === 'map' && (showsTrials || dag.linkCount <= FEW_LINKS));
}

export function panesOf({ scene, panes }: Picture): PaneName[] {
  if (!hasMap(scene.field)) return ['graph'];
  const shown: Record<PaneChoice, PaneName[]> = {
    map: ['map'],
    links: ['graph'],
    both: ['graph', 'map'],
  };
  return shown[panes];
}

export function paneTitle({ scene, view }: Picture, pane: PaneName): string {
  if (pane === 'graph') return view.trials === 'all' ? 'Links by worth' : 'Links';
  if (!scene.coverage) return 'Map';
  if (view.trials === 'all' && scene.stress) {
    return `Covered in ${formatCount(scene.stress.frequency.trials, 'trial')}`;
  }
  const title =
    view.trials === 'bad'
      ? 'A bad trial'
      : (view.picks?.title ?? runTitle(view.run, scene.field, scene.coverage));
  return `${title}: ${formatCoverage(frameOf(shownScene(scene, view), view).value, scene.field)}`;
}

export function paneViewport({ scene, layout, viewBoxes }: Picture, pane: PaneName, size: Size): Viewport {
  const isMap = pane !== 'graph';
  const viewBox = isMap ? viewBoxes.map : viewBoxes.graph;
  if (viewBox) return Viewport.fitting(viewBox, size, isMap);
  return isMap
    ? Viewport.fitting(mapBox(scene.field), size, true, MAP_FIT)
    : Viewport.fitting(graphBox(layout), size, false, GRAPH_FIT);
}

export function renderPane({ scene, view, layout }: Picture, pane: PaneName, viewport: Viewport): Markup {
  return pane === 'graph' ? renderGraph(scene, view, layout, viewport) : renderMap(scene, view, viewport);
}
