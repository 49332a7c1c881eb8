import type { ScaleContinuousNumeric } from 'd3-scale';
import { formatValue } from '../../text/numbers.js';
import { type Child, element, pair } from '../drawing/markup.js';

const SMALLEST_TICK_GAP = 30;

type Scale = ScaleContinuousNumeric<number, number>;

/** About so many level lines, each with its value on the left. */
export function valueGrid(y: Scale, lines: number, left: number, right: number): Child {
  return y
    .ticks(lines)
    .map((tick) => [
      element('path', { class: 'grid', d: `M${pair({ x: left, y: y(tick) })}H${right}` }),
      element(
        'text',
        { class: 'muted', x: left - 8, y: y(tick) + 4, 'text-anchor': 'end' },
        formatValue(tick),
      ),
    ]);
}

/** Round counts from 0 that have room on a root scale. */
export function rootTicks(x: Scale): number[] {
  const [, most] = x.domain();
  const ticks = [0];
  for (let power = 1; power <= most; power *= 10) {
    for (const tick of [power, 2 * power, 5 * power]) {
      if (tick <= most && x(tick) - x(ticks[ticks.length - 1]) >= SMALLEST_TICK_GAP) ticks.push(tick);
    }
  }
  return ticks;
}
