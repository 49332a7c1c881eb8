import type { Box } from '../geometry/box-tree.js';
import { formatValue } from '../text/numbers.js';
import { frameOf } from './frame.js';
import { GRAPH_FIT, graphBox } from './graph/geometry.js';
import { renderGraph } from './graph/graph.js';
import type { GraphLayout } from './layout/layout.js';
import { MAP_FIT, mapBox, renderMap } from './map/map.js';
import type { Markup } from './markup.js';
import { hasGeometry, type RunName, runTitle, type Scene, type View } from './scene.js';
import { type Size, Viewport } from './viewport.js';

export type PaneName = 'graph' | RunName;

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
  /** Shows the three runs in place of the graph and one run. */
  readonly sideBySide?: boolean;
}

export function panesOf({ scene, view, sideBySide }: Picture): PaneName[] {
  if (!hasGeometry(scene.field)) return ['graph'];
  return sideBySide && scene.coverage ? ['greedy', 'fullInformation', 'optimum'] : ['graph', view.run];
}

export function paneTitle({ scene, view }: Picture, pane: PaneName): string {
  if (pane === 'graph') return 'Links';
  if (!scene.coverage) return 'Map';
  return `${runTitle(pane, scene.coverage)}: ${formatValue(frameOf(scene, { ...view, run: pane }).value)}`;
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
  return pane === 'graph'
    ? renderGraph(scene, view, layout, viewport)
    : renderMap(scene, { ...view, run: pane }, viewport);
}
