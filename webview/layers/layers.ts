/// <reference types="vscode-webview" />
import type { LayerAnswer, LayerQuestion, ShownLayer } from '../../src/preview/layer-page.js';
import { formatInteger } from '../../src/text/numbers.js';
import { create, createSvg } from '../dom.js';

/** Around what is ticked, as a share of its size. */
const MARGIN = 0.06;

interface Row {
  readonly layer: ShownLayer;
  readonly label: HTMLLabelElement;
  readonly tick: HTMLInputElement;
  readonly lines: SVGPathElement;
}

const api = acquireVsCodeApi();
const send = (answer: LayerAnswer): void => api.postMessage(answer);

window.addEventListener('message', ({ data }: MessageEvent<LayerQuestion | undefined>) => {
  if (data?.layers) show(data);
});
window.addEventListener('keydown', ({ key }) => key === 'Escape' && send({ type: 'cancel' }));
send({ type: 'ready' });

function show({ question, layers }: LayerQuestion): void {
  const rows = layers.map(rowOf);
  const picture = createSvg('svg', 'picture');
  picture.setAttribute('role', 'img');
  picture.setAttribute('aria-label', 'The lines of the layers. Those that are ticked stand out.');
  const accept = create('button', 'primary', 'Use these layers');
  const cancel = create('button', '', 'Cancel');

  function update(): void {
    const ticked = rows.filter(({ tick }) => tick.checked);
    for (const { tick, lines } of rows) lines.classList.toggle('ticked', tick.checked);
    // What comes last is drawn on top.
    picture.append(...[...rows, ...ticked].map(({ lines }) => lines));
    picture.setAttribute('viewBox', viewAround(ticked) ?? viewAround(rows) ?? '0 0 1 1');
    accept.disabled = ticked.length === 0;
  }
  const choose = (): void => send({ type: 'choose', ticks: rows.map(({ tick }) => tick.checked) });

  const list = create('div', 'list', ...rows.map(({ label }) => label));
  list.addEventListener('change', update);
  list.addEventListener('keydown', ({ key }) => key === 'Enter' && accept.click());
  accept.addEventListener('click', choose);
  cancel.addEventListener('click', () => send({ type: 'cancel' }));
  const side = create(
    'div',
    'side',
    create('p', '', question),
    list,
    create('div', 'buttons', accept, cancel),
  );
  document.body.replaceChildren(side, picture);
  update();
  accept.focus();
}

/** Pointing at a row or at its lines marks both, and a click on either ticks the layer. */
function rowOf(layer: ShownLayer): Row {
  const tick = Object.assign(create('input', ''), { type: 'checkbox', checked: layer.isChosen });
  const count = `${layer.isHidden ? 'hidden, ' : ''}${formatInteger(layer.count)}`;
  const label = create(
    'label',
    '',
    tick,
    create('span', 'name', layer.label),
    create('span', 'count', count),
  );
  label.title = layer.name;
  const lines = createSvg('path', layer.isHidden ? 'switched-off' : '');
  lines.setAttribute('d', layer.path);
  lines.addEventListener('click', () => tick.click());

  const mark = (isMarked: boolean) => (): void => {
    for (const part of [label, lines]) part.classList.toggle('marked', isMarked);
  };
  for (const part of [label, lines]) {
    part.addEventListener('pointerenter', mark(true));
    part.addEventListener('pointerleave', mark(false));
  }
  tick.addEventListener('focus', () => mark(tick.matches(':focus-visible'))());
  tick.addEventListener('blur', mark(false));
  return { layer, label, tick, lines };
}

function viewAround(rows: readonly Row[]): string | undefined {
  const boxes = rows.flatMap(({ layer }) => layer.box ?? []);
  if (boxes.length === 0) return undefined;
  const [left, top] = [
    Math.min(...boxes.map(({ minX }) => minX)),
    Math.min(...boxes.map(({ minY }) => minY)),
  ];
  const width = Math.max(...boxes.map(({ maxX }) => maxX)) - left;
  const height = Math.max(...boxes.map(({ maxY }) => maxY)) - top;
  const margin = MARGIN * Math.max(width, height, 1);
  return [left - margin, top - margin, width + 2 * margin, height + 2 * margin].join(' ');
}
