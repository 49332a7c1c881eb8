import { messageOf } from '../src/model/errors.js';
import { POSTER, renderPoster } from '../src/render/export/poster.js';
import { send } from './host.js';
import type { Store } from './store.js';
import { resolvedTheme } from './theme.js';

const PNG_SCALE = 2;

export async function savePicture(store: Store, format: 'svg' | 'png'): Promise<void> {
  if (!store.picture) return;
  const svg = renderPoster(store.picture, resolvedTheme()).source;
  try {
    send({ type: 'save', format, content: format === 'svg' ? svg : await rasterize(svg) });
  } catch (error) {
    store.change({ refusal: `The picture could not be made a PNG: ${messageOf(error)} Export it as SVG.` });
  }
}

/** The PNG, in base 64. */
async function rasterize(svg: string): Promise<string> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.width = POSTER.width * PNG_SCALE;
  canvas.height = POSTER.height * PNG_SCALE;
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png').split(',')[1];
}
