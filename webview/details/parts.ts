import { deletionsOf } from '../../src/preview/deletion.js';
import { type MarkupAttributes, type Child, element } from '../../src/render/drawing/markup.js';
import type { Picture } from '../../src/render/picture.js';
import { formatInteger } from '../../src/text/numbers.js';

export const MOST_LISTED = 4;

export function chip(data: MarkupAttributes, content: Child): Child {
  return element('button', { class: 'chip', ...data }, content);
}

export function deleteChips({ scene, view }: Picture): Child {
  return deletionsOf(scene.field, view.selection).map(({ label }, way) =>
    element('button', { class: 'chip delete', 'data-delete': way }, label),
  );
}

export function fewOf(items: readonly Child[]): Child {
  const more = items.length > MOST_LISTED && ` and ${formatInteger(items.length - MOST_LISTED)} more`;
  return [items.slice(0, MOST_LISTED), more];
}

export function line(...children: Child[]): Child {
  return element('p', {}, children);
}

export function hint(...children: Child[]): Child {
  return element('p', { class: 'muted' }, children);
}
