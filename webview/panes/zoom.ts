import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import type { Viewport } from '../../src/render/viewport.js';
import { startsDrag } from './pointer.js';
import type { Surface } from './surface.js';

type ZoomEvent = D3ZoomEvent<SVGSVGElement, unknown>;

/** d3 follows each gesture from a fresh start; the camera, kept in the network's own units, adds them up. */
export function enableZoom(surface: Surface): void {
  let gesture: { from: Viewport; isLive: boolean } | undefined;
  const moveCamera = ({ transform }: ZoomEvent): void => {
    if (gesture) surface.lookAt(gesture.from.transformed(transform.k, transform).visibleBox);
  };

  const svg = select(surface.svg);
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent([1 / 50, 50])
    .filter((event: MouseEvent) =>
      event.type === 'wheel' ? wheelZooms(event) : !startsDrag(surface, event) && event.button !== 2,
    )
    .on('zoom', (event: ZoomEvent) => {
      const { viewport } = surface;
      gesture ??= viewport && { from: viewport, isLive: surface.drawsQuickly };
      if (gesture?.isLive) moveCamera(event);
      else surface.shiftDrawing(event.transform.toString());
    })
    .on('end', (event: ZoomEvent) => {
      moveCamera(event);
      gesture = undefined;
      svg.property('__zoom', zoomIdentity);
    });
  svg.call(behaviour).on('dblclick.zoom', null);
}

/** Where the page itself scrolls, the wheel is left to it unless Ctrl is held. */
function wheelZooms(event: MouseEvent): boolean {
  const { scrollHeight, clientHeight } = document.documentElement;
  return event.ctrlKey || event.metaKey || scrollHeight <= clientHeight + 1;
}
