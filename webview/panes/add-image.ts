import { messageOf } from '../../src/model/errors.js';
import { firstPlacing } from '../../src/preview/image-placing.js';
import { ScaleTool } from '../../src/preview/tools/scale.js';
import type { Size } from '../../src/render/drawing/viewport.js';
import { base64Of, checkImageSize } from '../../src/render/map/image.js';
import { create } from '../dom.js';
import { send } from '../host.js';
import type { Store } from '../store.js';

/** The explorer's own type comes first, as its `text/uri-list` may hold addresses that only a browser can open. */
const URI_TYPES = ['application/vnd.code.uri-list', 'text/uri-list'];
const MEASURED_WIDTH = 10_000;

export function chooseImage(): void {
  send({ type: 'addImage' });
}

export function enableImageDrop(target: Element, store: Store): void {
  const isFile = ({ dataTransfer }: DragEvent): boolean =>
    ['Files', ...URI_TYPES].some((type) => dataTransfer?.types.includes(type));
  for (const type of ['dragenter', 'dragover', 'drop']) {
    target.addEventListener(type, (event) => {
      if (!(event instanceof DragEvent) || !event.dataTransfer || !isFile(event)) return;
      // Or VS Code would open the file in an editor.
      event.preventDefault();
      event.stopPropagation();
      if (type !== 'drop') return;
      sendDropped(event.dataTransfer).catch((error) => store.change({ refusal: messageOf(error) }));
    });
  }
}

async function sendDropped(data: DataTransfer): Promise<void> {
  const file = data.files.item(0);
  if (file) {
    checkImageSize(file.size);
    const content = base64Of(new Uint8Array(await file.arrayBuffer()));
    return send({ type: 'addImage', file: { name: file.name, content } });
  }
  const list = URI_TYPES.map((type) => data.getData(type)).find(Boolean) ?? '';
  const uri = list.split(/\r?\n/).find((line) => line && !line.startsWith('#'));
  if (uri) send({ type: 'addImage', uri });
}

/** Writes the picture into the text, and goes on to its scale. */
export async function placeImage(store: Store, path: string, url: string): Promise<void> {
  const size = await shownSize(url);
  if (!size) return store.change({ refusal: `The picture ${path} is damaged, and cannot be shown.` });
  store.tools.take(new ScaleTool());
  store.edit({ kind: 'setImage', image: firstPlacing(store.field, path, size) });
}

/** Only the browser knows the proportions of every SVG, and of a photograph that says that it is turned. */
async function shownSize(url: string): Promise<Size | undefined> {
  const image = create('img', 'measured');
  image.src = url;
  image.width = MEASURED_WIDTH;
  const isSound = await image.decode().then(
    () => true,
    () => false,
  );
  document.body.append(image);
  const { width, height } = image.getBoundingClientRect();
  image.remove();
  return isSound && height > 0 ? { width, height } : undefined;
}
