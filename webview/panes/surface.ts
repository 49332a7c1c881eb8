import type { Box } from '../../src/geometry/box-tree.js';
import { lastAnswer } from '../../src/model/last-answer.js';
import type { Point } from '../../src/model/network.js';
import { fragment, type Markup } from '../../src/render/markup.js';
import { type PaneName, paneViewport, type Picture, renderPane } from '../../src/render/picture.js';
import type { Viewport } from '../../src/render/viewport.js';
import { createSvg, draw, onResize } from '../dom.js';
import type { Store } from '../store.js';

/** A picture that takes longer than this to draw is shifted during a gesture, and drawn at its end. */
const QUICK_DRAW_MS = 12;

/** One SVG that shows the graph or a map through a view box. */
export class Surface {
  readonly svg = createSvg('svg', 'picture surface');
  private readonly content = createSvg('g', 'content');
  private readonly overlay = createSvg('g', 'overlay');
  private drawMs = 0;

  /** Draws again only if one of these has changed. */
  private readonly drawFor = lastAnswer<unknown[], void>(() => {
    const { picture } = this.store;
    if (!picture) return;
    const start = performance.now();
    draw(this.content, renderPane(picture, this.name, this.viewportOf(picture)));
    this.content.removeAttribute('transform');
    this.drawMs = performance.now() - start;
  });

  constructor(
    readonly name: PaneName,
    readonly store: Store,
  ) {
    this.svg.append(this.content, this.overlay);
    this.svg.tabIndex = 0;
    onResize(this.svg, () => this.draw());
  }

  get isGraph(): boolean {
    return this.name === 'graph';
  }

  get drawsQuickly(): boolean {
    return this.drawMs < QUICK_DRAW_MS;
  }

  get viewport(): Viewport | undefined {
    return this.store.picture && this.viewportOf(this.store.picture);
  }

  draw(): void {
    const { picture } = this.store;
    const { clientWidth, clientHeight } = this.svg;
    if (!picture || clientWidth === 0) return;
    const viewBox = picture.viewBoxes[this.isGraph ? 'graph' : 'map'];
    this.drawFor(picture.scene, picture.view, picture.layout, viewBox, clientWidth, clientHeight);
  }

  /** With no box, the view fits all and goes on doing so. */
  lookAt(box: Box | undefined): void {
    this.store.change({
      viewBoxes: { ...this.store.state.viewBoxes, [this.isGraph ? 'graph' : 'map']: box },
    });
  }

  zoomBy(factor: number): void {
    const { viewport } = this;
    if (!viewport) return;
    const shift = { x: (viewport.width / 2) * (1 - factor), y: (viewport.height / 2) * (1 - factor) };
    this.lookAt(viewport.transformed(factor, shift).visibleBox);
  }

  panBy(shift: Point): void {
    this.lookAt(this.viewport?.transformed(1, shift).visibleBox);
  }

  shiftDrawing(transform: string): void {
    this.content.setAttribute('transform', transform);
  }

  /** Shows what a gesture would do. With nothing, clears that. */
  sketch(markup: Markup = fragment()): void {
    draw(this.overlay, markup);
  }

  pointOf(event: MouseEvent): Point {
    const { left, top } = this.svg.getBoundingClientRect();
    return { x: event.clientX - left - this.svg.clientLeft, y: event.clientY - top - this.svg.clientTop };
  }

  private viewportOf(picture: Picture): Viewport {
    return paneViewport(picture, this.name, { width: this.svg.clientWidth, height: this.svg.clientHeight });
  }
}
