import type { Disk, Point } from '../../src/model/network.js';
import { element } from '../../src/render/markup.js';
import type { Viewport } from '../../src/render/viewport.js';
import type { Surface } from './surface.js';

const SMALLEST_RADIUS_PIXELS = 2;

/** A change to a disk that is sketched while it is made, and reaches the text once. */
export class DiskEdit {
  private changed: Disk;
  private readonly version: number | undefined;

  private constructor(
    private readonly surface: Surface,
    private readonly viewport: Viewport,
    private readonly strategy: number,
    private readonly original: Disk,
  ) {
    this.changed = original;
    this.version = surface.store.state.snapshot?.version;
    // A view that fits all would jump when the disk lands.
    surface.lookAt(viewport.visibleBox);
  }

  static begin(surface: Surface, strategy: number): DiskEdit | undefined {
    const disk = surface.store.picture?.scene.field.strategies[strategy];
    const { viewport } = surface;
    return disk?.kind === 'disk' && viewport ? new DiskEdit(surface, viewport, strategy, disk) : undefined;
  }

  /** Both amounts are in pixels, and count from where the edit began. */
  set(shift: Point, growth: number): void {
    const { center, radius } = this.original;
    const { scale } = this.viewport;
    const plus = (value: number, pixels: number): number =>
      pixels === 0 ? value : this.rounded(value + pixels / scale);
    this.changed = {
      center: { x: plus(center.x, shift.x), y: plus(center.y, -shift.y) },
      radius: plus(
        radius,
        growth < 0 ? Math.min(0, Math.max(growth, SMALLEST_RADIUS_PIXELS - radius * scale)) : growth,
      ),
    };
    const { x: cx, y: cy } = this.viewport.toScreen(this.changed.center);
    this.surface.sketch(element('circle', { class: 'ghost', cx, cy, r: this.changed.radius * scale }));
  }

  commit(): void {
    const { center, radius } = this.changed;
    this.surface.store.edit(
      { kind: 'disk', strategy: this.strategy, disk: { center, radius } },
      this.version,
    );
    this.surface.sketch();
  }

  /** To the decimal place that a pixel can tell, so that the file's numbers stay short. */
  private rounded(value: number): number {
    const exponent = Math.floor(Math.log10(1 / this.viewport.scale));
    return Number(`${Math.round(value / 10 ** exponent)}e${exponent}`);
  }
}
