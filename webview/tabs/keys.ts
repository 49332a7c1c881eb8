import { element, type Markup } from '../../src/render/drawing/markup.js';

const KEYS: readonly (readonly [keys: string, effect: string])[] = [
  ['1, 2, 3', 'Show the map, the links, or both'],
  ['N, P', 'Select the next or previous agent; on a map, strategy'],
  ['Arrows, or drag the background', 'Pan. With Shift, a drag pans anywhere'],
  ['+, −, 0, or the wheel', 'Zoom in, zoom out, fit all'],
  ['Shift + arrows, or drag it', 'Move the selected camera, disk, agent or part of the plan'],
  ['[, ], or the round handle', 'Turn the selected sector'],
  ['{, }, or a diamond handle', 'Narrow or widen it'],
  ['<, >, or the square handle', 'Shorten or lengthen it, or resize a disk'],
  ['A', 'Add agents: click, or move the map under the mark and press Enter'],
  ['W, R, O, Z', 'Draw in the same way. The last corner twice ends it; Backspace takes one back'],
  ['C, Shift + C', 'Select the next or previous corner of the plan'],
  ['Alt', 'Held during a drag or a click: do not snap'],
  ['G', 'Show or hide the links on the map'],
  ['L, then N or P, then Enter', 'Link the selected agent to another'],
  ['K', 'Select the next link into the selected agent'],
  ['Delete', 'Delete the selection'],
  ['Escape', 'Cancel a drag; put down a tool; clear the selection'],
  ['Ctrl/Cmd + Z', 'Take back the last corner, or else undo the last edit of the text'],
  ['Ctrl/Cmd + S', 'Save the text'],
];

export function renderKeys(): Markup {
  const rows = KEYS.map(([keys, effect]) =>
    element('tr', {}, element('th', { scope: 'row' }, keys), element('td', {}, effect)),
  );
  return element('table', { class: 'keys' }, element('tbody', {}, rows));
}
