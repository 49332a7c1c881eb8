import { formatInteger } from './numbers.js';

/** "a, b and c", or "a, b and 40 more" when there are more than `most`. */
export function formatList(items: readonly string[], most = 6): string {
  if (items.length > most) {
    const shown = items.slice(0, most - 1);
    return `${shown.join(', ')} and ${formatInteger(items.length - shown.length)} more`;
  }
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
