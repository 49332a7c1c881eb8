import { type Child, element, type Markup, pair, pixels } from '../markup.js';
import { circleOf, type DiskMark } from './disks.js';

/** With more picks in view they are too small for hatching, and their deeper colour shows the overlap. */
const MOST_HATCHED = 300;
const MOST_LENSES = 2000;

export function hatchPattern(id: string): Markup {
  const size = 4;
  return element(
    'pattern',
    { id, width: size, height: size, patternUnits: 'userSpaceOnUse', patternTransform: 'rotate(45)' },
    element('line', { class: 'hatch', x1: size / 2, y1: 0, x2: size / 2, y2: size }),
  );
}

/** Hatches what two picks or more cover. */
export function renderOverlap(picked: readonly DiskMark[], patternId: string): Child {
  if (picked.length > MOST_HATCHED) return undefined;
  const shapes = picked.filter((mark) => mark.pickers.length > 1).map(wholeDisk);
  for (let first = 0; first < picked.length && shapes.length < MOST_LENSES; first++) {
    for (const second of picked.slice(first + 1)) {
      const shape = lens(picked[first], second);
      if (shape) shapes.push(shape);
    }
  }
  return (
    shapes.length > 0 && element('path', { class: 'overlap', fill: `url(#${patternId})`, d: shapes.join('') })
  );
}

// Every shape runs clockwise, so that where several overlap they add up and do not cancel.
function lens(a: DiskMark, b: DiskMark): string | undefined {
  const [dx, dy] = [b.center.x - a.center.x, b.center.y - a.center.y];
  const distance = Math.hypot(dx, dy);
  if (distance >= a.radius + b.radius) return undefined;
  if (distance <= Math.abs(a.radius - b.radius)) return wholeDisk(a.radius < b.radius ? a : b);

  const along = (distance ** 2 + a.radius ** 2 - b.radius ** 2) / (2 * distance);
  const across = Math.sqrt(Math.max(0, a.radius ** 2 - along ** 2));
  const [first, second] = [across, -across].map((side) =>
    pair({
      x: a.center.x + (along * dx + side * dy) / distance,
      y: a.center.y + (along * dy - side * dx) / distance,
    }),
  );
  return `M${first}${arc(a.radius, along < 0, second)}${arc(b.radius, along > distance, first)}Z`;
}

function wholeDisk(mark: DiskMark): string {
  const { cx, cy, r } = circleOf(mark);
  const [left, right] = [pair({ x: cx - r, y: cy }), pair({ x: cx + r, y: cy })];
  return `M${left}${arc(r, false, right)}${arc(r, false, left)}Z`;
}

function arc(radius: number, isLarge: boolean, end: string): string {
  return `A${pixels(radius)} ${pixels(radius)} 0 ${Number(isLarge)} 1 ${end}`;
}
