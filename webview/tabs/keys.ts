import { element, type Markup } from '../../src/render/markup.js';

const KEYS: readonly (readonly [keys: string, effect: string])[] = [
  ['N, P', 'Select the next or previous agent; on a map, disk'],
  ['Arrows, or drag the background', 'Pan. With Shift, a drag pans anywhere'],
  ['+, −, 0, or the wheel', 'Zoom in, zoom out, fit all'],
  ['Shift + arrows', 'Move the selected disk'],
  ['<, >, or drag its handle', 'Resize the selected disk'],
  ['L, then N or P, then Enter', 'Link the selected agent to another'],
  ['K', 'Select the next link into the selected agent'],
  ['Delete', 'Delete the selected link'],
  ['Escape', 'Cancel a drag; clear the selection'],
  ['Ctrl/Cmd + Z', 'Undo the last edit of the text'],
];

export function renderKeys(): Markup {
  const rows = KEYS.map(([keys, effect]) =>
    element('tr', {}, element('th', { scope: 'row' }, keys), element('td', {}, effect)),
  );
  return element('table', { class: 'keys' }, element('tbody', {}, rows));
}
