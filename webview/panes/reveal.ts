import { boxAround } from '../../src/geometry/outline.js';
import type { Point } from '../../src/model/network.js';
import { cornersOf } from '../../src/model/plan-parts.js';
import { selectedAgent } from '../../src/model/selection.js';
import { frameOf } from '../../src/render/frame.js';
import type { Picture } from '../../src/render/picture.js';
import { localPlaceOf } from '../../src/render/scene.js';
import { sensorOf } from '../../src/shapes/table.js';
import type { Surface } from './surface.js';

/** Pans to the selection, but only if none of it can be seen. */
export function reveal(surface: Surface): void {
  const { picture } = surface.store;
  const { viewport } = surface;
  if (!picture || !viewport || viewport.width === 0) return;
  const place = surface.isGraph ? placeOnGraph(picture) : placeOnMap(picture);
  if (!place || viewport.shows(viewport.toScreen(place.center), (place.radius ?? 0) * viewport.scale)) return;
  surface.lookAt(viewport.boxAt(place.center));
}

interface Place {
  readonly center: Point;
  readonly radius?: number;
}

function placeOnGraph({ scene, view: { selection, bound }, layout }: Picture): Place | undefined {
  const selected = selection?.kind === 'link' ? selection.to : selectedAgent(selection);
  const agent = bound === 'local' ? scene.local?.agents.at(0) : selected;
  return agent === undefined ? undefined : { center: layout.centers[agent] };
}

function placeOnMap({ scene, view }: Picture): Place | undefined {
  const { selection } = view;
  const point = view.bound === 'local' ? localPlaceOf(scene) : undefined;
  if (point) return { center: point };
  if (!selection || selection.kind === 'link') return undefined;
  if (selection.kind === 'plan') {
    const corners = cornersOf(scene.field, selection);
    if (selection.corner !== undefined) return { center: corners[selection.corner] };
    const { minX, minY, maxX, maxY } = boxAround(corners);
    return {
      center: { x: (minX + maxX) / 2, y: (minY + maxY) / 2 },
      radius: Math.max(maxX - minX, maxY - minY) / 2,
    };
  }
  if (selection.kind === 'target') {
    const center = scene.field.targets[selection.target].position;
    return center && { center };
  }
  const index =
    selection.kind === 'strategy' ? selection.strategy : frameOf(scene, view).picks[selection.agent];
  const sensor = index === null ? undefined : sensorOf(scene.field.strategies[index]);
  const position = selection.agent === undefined ? undefined : scene.field.agents[selection.agent].position;
  return sensor ?? (position && { center: position });
}
