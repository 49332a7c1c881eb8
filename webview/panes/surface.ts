import type { Box } from '../../src/geometry/box-tree.js';
import { lastAnswer } from '../../src/model/last-answer.js';
import type { Point } from '../../src/model/network.js';
import { sketchOf } from '../../src/preview/sketch.js';
import type { Pointer } from '../../src/preview/tools/aim.js';
import { imagePlacement } from '../../src/render/map/plan.js';
import { fragment } from '../../src/render/drawing/markup.js';
import { type PaneName, paneViewport, type Picture, renderPane } from '../../src/render/picture.js';
import type { Viewport } from '../../src/render/drawing/viewport.js';
import { createSvg, draw, onResize } from '../dom.js';
import type { Store } from '../store.js';
import { PlanImageLayer } from './plan-image.js';

/** A picture that takes longer than this to draw is shifted during a gesture, and drawn at its end. */
const QUICK_DRAW_MS = 12;

/** One SVG that shows the graph or a map through a view box. */
export class Surface {
  readonly svg = createSvg('svg', 'picture surface');
  private readonly drawing = createSvg('g', 'drawing');
  private readonly image = new PlanImageLayer();
  private readonly content = createSvg('g', 'content');
  private readonly overlay = createSvg('g', 'overlay');
  private drawMs = 0;

  /** Draws again only if one of these has changed. */
  private readonly drawFor = lastAnswer<unknown[], void>(() => {
    const { picture } = this.store;
    if (!picture) return;
    const start = performance.now();
    const viewport = this.viewportOf(picture);
    if (!this.isGraph) this.image.show(picture.scene.image, imagePlacement(picture.scene.field, viewport));
    draw(this.content, renderPane(picture, this.name, viewport));
    this.drawing.removeAttribute('transform');
    this.drawMs = performance.now() - start;
  });

  constructor(
    readonly name: PaneName,
    readonly store: Store,
  ) {
    this.drawing.append(this.image.element, this.content, this.overlay);
    this.svg.append(this.drawing);
    this.svg.tabIndex = 0;
    onResize(this.svg, () => this.draw());
  }

  get isGraph(): boolean {
    return this.name === 'graph';
  }

  get pane(): Pointer['pane'] {
    if (this.isGraph) return 'graph';
    return this.store.picture?.view.trials === 'bad' ? 'trial' : 'map';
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
    this.drawSketches();
  }

  /** With no box, the view fits all and goes on doing so. */
  lookAt(box: Box | undefined): void {
    this.store.change({
      viewBoxes: { ...this.store.state.viewBoxes, [this.isGraph ? 'graph' : 'map']: box },
    });
  }

  /** A view that fits all would jump when an edit lands, and so would panes that the network chooses. */
  holdView(): void {
    const { state, picture } = this.store;
    if (this.isGraph) return;
    if (!state.viewBoxes.map) this.lookAt(this.viewport?.visibleBox);
    if (!state.panes && picture?.panes === 'map') this.store.change({ panes: 'map' });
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
    this.drawing.setAttribute('transform', transform);
  }

  pointOf(event: MouseEvent): Point {
    const { left, top } = this.svg.getBoundingClientRect();
    return { x: event.clientX - left - this.svg.clientLeft, y: event.clientY - top - this.svg.clientTop };
  }

  /** Shows what the tool would do, and the edit that is on its way to the text. */
  drawSketches(): void {
    const { viewport, pane } = this;
    const { tools, picture, state } = this.store;
    if (!viewport || !picture) return;
    const { field } = picture.scene;
    const isUnderWay = pane === 'map' && state.sent?.field === field;
    const sent = isUnderWay && sketchOf(field, state.sent?.edit, viewport);
    draw(this.overlay, fragment(sent, tools.sketch(pane, viewport)));
  }

  private viewportOf(picture: Picture): Viewport {
    return paneViewport(picture, this.name, { width: this.svg.clientWidth, height: this.svg.clientHeight });
  }
}
