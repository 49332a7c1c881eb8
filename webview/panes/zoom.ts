import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import type { Viewport } from '../../src/render/drawing/viewport.js';
import { startsDrag } from './pointer.js';
import type { Surface } from './surface.js';

type ZoomEvent = D3ZoomEvent<SVGSVGElement, unknown>;

/** Powers of two for each pixel, line and page that the wheel reports. */
const WHEEL_RATES = [0.002, 0.05, 1];
const PINCH_BOOST = 10;
const LARGEST_WHEEL_STEP = 0.25;

/** d3 follows each gesture from a fresh start; the view box, kept in the network's own units, adds them up. */
export function enableZoom(surface: Surface): void {
  let gesture: { from: Viewport; isLive: boolean } | undefined;
  const moveView = ({ transform }: ZoomEvent): void => {
    if (gesture) surface.lookAt(gesture.from.transformed(transform.k, transform).visibleBox);
  };

  const svg = select(surface.svg);
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent([1 / 50, 50])
    .wheelDelta(wheelDelta)
    .filter((event: MouseEvent) =>
      event.type === 'wheel' ? wheelZooms(event) : !startsDrag(surface, event) && event.button !== 2,
    )
    .on('zoom', (event: ZoomEvent) => {
      const { viewport } = surface;
      gesture ??= viewport && { from: viewport, isLive: surface.drawsQuickly };
      if (gesture?.isLive) moveView(event);
      else surface.shiftDrawing(event.transform.toString());
    })
    .on('end', (event: ZoomEvent) => {
      moveView(event);
      gesture = undefined;
      svg.property('__zoom', zoomIdentity);
    });
  svg.call(behaviour).on('dblclick.zoom', null);
}

/** A pinch comes as many small turns of the wheel with Ctrl held. A real notch is large, so it is capped. */
function wheelDelta({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const step = -deltaY * WHEEL_RATES[deltaMode] * (ctrlKey ? PINCH_BOOST : 1);
  return Math.max(-LARGEST_WHEEL_STEP, Math.min(LARGEST_WHEEL_STEP, step));
}

/** Where the page itself scrolls, the wheel is left to it unless Ctrl is held. */
function wheelZooms(event: MouseEvent): boolean {
  const { scrollHeight, clientHeight } = document.documentElement;
  return event.ctrlKey || event.metaKey || scrollHeight <= clientHeight + 1;
}
