import type { Field, Point } from '../../model/network.js';
import { headingOf, isWholeDisk } from '../../shapes/sensor.js';
import { formatValue } from '../../text/numbers.js';
import type { Focus } from '../focus.js';
import type { RunFrame } from '../frame.js';
import {
  BOLD_WIDENING,
  FONT_SIZE,
  LabelSpace,
  shortLabel,
  SMALL_FONT_SIZE,
  textWidth,
} from '../drawing/labels.js';
import { type Child, classes, element } from '../drawing/markup.js';
import type { Scene, View } from '../scene.js';
import type { Size } from '../drawing/viewport.js';
import type { Station } from './markers.js';
import { isInFocus, type SensorMark } from './marks.js';
import { along } from './paths.js';
import { RULER_HEIGHT } from './ruler.js';

/** The radii in pixels from which a pick is named, and named in large letters. */
const NAMED_FROM = { disk: { small: 9, large: 22 }, camera: { small: 18, large: 45 } };
const BESIDE_MARKER = 13;
const FARTHEST_GAIN = 46;
const MOST_NAMED_STATIONS = 300;

/** Writes on a map, in the order asked, whatever finds room. */
export class Captions {
  private readonly space = new LabelSpace();

  constructor(
    private readonly field: Field,
    private readonly size: Size,
  ) {}

  /** Names on the picks, and on the strategies of whoever is deciding, the gains that it sees. */
  ofMarks(marks: readonly SensorMark[], gains: ReadonlyMap<number, number>): Child {
    return marks.toReversed().map((mark) => {
      const inFocus = isInFocus(mark);
      const { small, large } = NAMED_FROM[mark.isCamera ? 'camera' : 'disk'];
      if (!inFocus && (!mark.isOn || mark.radius < small)) return undefined;
      const isSmall = !inFocus && mark.radius < large;
      if (isSmall && mark.role === 'dim') return undefined;
      const gain = gains.get(mark.strategy);
      const gainText = gain === undefined ? undefined : `+${formatValue(gain)}`;
      const look = classes(mark.role === 'dim' && 'muted', !isSmall && 'strong');
      const size = isSmall ? SMALL_FONT_SIZE : FONT_SIZE;
      if (mark.isCamera) return this.ofCamera(mark, gainText, look, size);
      const below = { x: mark.center.x, y: mark.center.y + size + 5 };
      return [
        this.write(this.nameOn(mark), [mark.center], look, size),
        gainText && this.write(gainText, [below]),
      ];
    });
  }

  /** For agents that no pick names. */
  ofStations(stations: readonly Station[], focus: Focus): Child {
    if (stations.length > MOST_NAMED_STATIONS) return undefined;
    return stations.map(({ agent, place, pick }) => {
      const look = focus.roles[agent] === 'dim' && 'muted';
      return !pick && this.write(shortLabel(this.field.agents[agent].name), beside(place, 0), look);
    });
  }

  /** At the first of the places that is free. */
  private write(
    text: string,
    places: readonly Point[],
    look: string | false = false,
    size = FONT_SIZE,
  ): Child {
    const half = (BOLD_WIDENING * textWidth(text, size)) / 2;
    // A name at the edge moves in rather than be cut, and keeps off the ruler's line.
    const place = places
      .filter(
        ({ x, y }) => x > 0 && x < this.size.width && y > size / 2 && y < this.size.height - RULER_HEIGHT,
      )
      .map(({ x, y }) => ({ x: Math.max(half, Math.min(x, this.size.width - half)), y }))
      .find((candidate) => this.space.claim(candidate, text, size));
    if (!place) return undefined;
    const attributes = { x: place.x, y: place.y + size * 0.35, 'font-size': size };
    return element('text', { class: classes('centered halo', look), ...attributes }, text);
  }

  /** The name stands behind the camera, and each gain out in its own view. */
  private ofCamera(mark: SensorMark, gain: string | undefined, look: string, size: number): Child {
    const { center, sensor, radius } = mark;
    const isNamed = mark.isOn || mark.role === 'rival';
    const bearing = (isWholeDisk(sensor) ? undefined : headingOf(sensor)) ?? 180;
    const ahead = along(center, bearing, Math.max(2 * BESIDE_MARKER, Math.min(FARTHEST_GAIN, 0.3 * radius)));
    return [
      isNamed && this.write(this.nameOn(mark), beside(center, bearing), look, size),
      gain && this.write(gain, [ahead]),
    ];
  }

  /** Who picked it, or if nobody did, its own name. A rival's strategy is named for the rival. */
  private nameOn({ strategy, pickers, role, agent }: SensorMark): string {
    const named = role === 'rival' && agent !== undefined && pickers.length === 0 ? [agent] : pickers;
    if (named.length === 0) return shortLabel(this.field.strategies[strategy].name);
    const names = named.slice(0, 2).map((one) => shortLabel(this.field.agents[one].name));
    return names.join(', ') + (named.length > names.length ? ` +${named.length - names.length}` : '');
  }
}

/** Below and above a marker: first on the side that it does not look to. */
function beside({ x, y }: Point, bearing: number): Point[] {
  const behind = Math.cos((bearing * Math.PI) / 180) >= 0 ? BESIDE_MARKER : -BESIDE_MARKER;
  return [behind, -behind].map((offset) => ({ x, y: y + offset }));
}

/** For each strategy of the agents in focus, the gain that its agent saw. */
export function gainsInFocus(
  { field, coverage }: Scene,
  view: View,
  frame: RunFrame,
  focus: Focus,
): Map<number, number> {
  const choices = view.run === 'optimum' ? [] : (coverage?.[view.run].choices ?? []);
  const decisions = frame.decisions ?? choices.filter((choice) => choice.agent === focus.agent);
  const gains = new Map<number, number>();
  for (const decision of decisions) {
    field.agents[decision.agent].strategies.forEach((strategy, position) => {
      if (decisions.length === 1 || strategy === decision.strategy) {
        gains.set(strategy, decision.gains[position]);
      }
    });
  }
  return gains;
}
