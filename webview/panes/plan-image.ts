import type { MarkupAttributes } from '../../src/render/drawing/markup.js';
import { createSvg } from '../dom.js';

const SAMPLE_SIZE = 16;
/** Of 255. A drawing on paper is lighter than this on average, and a photograph is not. */
const PAPER_LIGHTNESS = 190;

/** The image under a map. It is one lasting element, so that no redraw loads or decodes it again. */
export class PlanImageLayer {
  readonly element = createSvg('image', 'plan-image');
  private source: string | undefined;

  show(source: string | undefined, placement: MarkupAttributes | undefined): void {
    this.element.setAttribute('display', source && placement ? 'inline' : 'none');
    for (const [name, value] of Object.entries(placement ?? {})) {
      this.element.setAttribute(name, String(value));
    }
    if (!source || source === this.source) return;
    this.source = source;
    this.element.setAttribute('href', source);
    void isOnPaper(source).then((isPaper) => document.body.classList.toggle('paper-plan', isPaper));
  }
}

/** A dark theme inverts a drawing, which would glare, and leaves a photograph as it is. */
async function isOnPaper(source: string): Promise<boolean> {
  const image = new Image();
  image.src = source;
  const context = new OffscreenCanvas(SAMPLE_SIZE, SAMPLE_SIZE).getContext('2d');
  if (!context) return false;
  try {
    await image.decode();
    context.fillStyle = 'white';
    context.fillRect(0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
    context.drawImage(image, 0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
    const { data } = context.getImageData(0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
    const total = data.reduce((sum, value, index) => (index % 4 === 3 ? sum : sum + value), 0);
    return total / (3 * SAMPLE_SIZE ** 2) > PAPER_LIGHTNESS;
  } catch {
    // An image that cannot be read back is shown unchanged.
    return false;
  }
}
