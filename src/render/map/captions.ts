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
import { runOf, type Scene, type View } from '../scene.js';
import type { Size } from '../drawing/viewport.js';
import type { Station } from './markers.js';
import { isInFocus, type SensorMark } from './marks.js';
import { along } from './paths.js';
import { RULER_HEIGHT } from './ruler.js';

/** The radii in pixels from which a pick is named, and named in large letters. */
const NAMED_FROM = { disk: { small: 9, large: 22 }, camera: { small: 18, large: 45 } };
const BESIDE_MARKER = 13;
/** Between a marker's centre and a name to its left or right. */
const SIDE_GAP = 8;
const LONGEST_NAME = 32;
const FARTHEST_GAIN = 46;
const MOST_NAMED_STATIONS = 300;

type Shorten = (name: string) => string;

/** Writes on a map, in the order asked, whatever finds room. */
export class Captions {
  private readonly space = new LabelSpace();

  constructor(
    private readonly field: Field,
    private readonly size: Size,
    /** The dots of cameras and agents. A name must be nearer to its own than to any other. */
    private readonly markers: readonly Point[],
  ) {}

  /** Names on the picks, and on the strategies of whoever is deciding, the gains that it sees. */
  ofMarks(marks: readonly SensorMark[], gains: ReadonlyMap<number, number>): Child {
    return marks.toReversed().map((mark) => {
      const inFocus = isInFocus(mark);
      const { small, large } = NAMED_FROM[mark.isCamera ? 'camera' : 'disk'];
      const isNamed = mark.isOn || mark.role === 'assumed';
      if (!inFocus && (!isNamed || mark.radius < small)) return undefined;
      const isSmall = !inFocus && mark.radius < large;
      if (isSmall && mark.role === 'dim') return undefined;
      const gain = gains.get(mark.strategy);
      const gainText = gain === undefined ? undefined : `+${formatValue(gain)}`;
      const look = classes(mark.role === 'dim' && 'muted', !isSmall && 'strong');
      const size = isSmall ? SMALL_FONT_SIZE : FONT_SIZE;
      if (mark.isCamera) return this.ofCamera(mark, gainText, look, size);
      const below = { x: mark.center.x, y: mark.center.y + size + 5 };
      return [
        this.write(this.nameOn(mark, shortLabel), [mark.center], look, size),
        gainText && this.write(gainText, [below]),
      ];
    });
  }

  /** For agents that no pick names. */
  ofStations(stations: readonly Station[], focus: Focus): Child {
    if (stations.length > MOST_NAMED_STATIONS) return undefined;
    return stations.map(({ agent, place, pick }) => {
      const look = focus.roles[agent] === 'dim' && 'muted';
      return !pick && this.writeBeside((shorten) => shorten(this.field.agents[agent].name), place, 0, look);
    });
  }

  /** A marker's name: whole if there is room, and else shortened. */
  private writeBeside(
    nameOf: (shorten: Shorten) => string,
    marker: Point,
    bearing: number,
    look: string | false,
    size = FONT_SIZE,
  ): Child {
    for (const text of new Set([nameOf((name) => shortLabel(name, LONGEST_NAME)), nameOf(shortLabel)])) {
      const half = halfWidthOf(text, size);
      const isOwn = (place: Point): boolean => {
        const ownGap = gapBetween(marker, place, half, size);
        // At the map's edge a name moves in, and must not land on its own dot.
        if (ownGap < SIDE_GAP / 2) return false;
        return this.markers.every(
          (other) => isAt(other, marker) || gapBetween(other, place, half, size) > ownGap,
        );
      };
      const written = this.write(text, beside(marker, bearing, half), look, size, isOwn);
      if (written) return written;
    }
    return undefined;
  }

  /** At the first of the places that is free. */
  private write(
    text: string,
    places: readonly Point[],
    look: string | false = false,
    size = FONT_SIZE,
    fits: (place: Point) => boolean = () => true,
  ): Child {
    const half = halfWidthOf(text, size);
    const { width, height } = this.size;
    if (2 * half > width) return undefined;
    // A name at the edge moves in rather than be cut, and keeps off the ruler's line.
    const place = places
      .filter(({ x, y }) => x > 0 && x < width && y > size / 2 && y < height - RULER_HEIGHT)
      .map(({ x, y }) => ({ x: Math.max(half, Math.min(x, width - half)), y }))
      .find((candidate) => fits(candidate) && this.space.claim(candidate, text, size));
    if (!place) return undefined;
    const attributes = { x: place.x, y: place.y + size * 0.35, 'font-size': size };
    return element('text', { class: classes('centered halo', look), ...attributes }, text);
  }

  /** The name stands behind the camera, and each gain out in its own view. */
  private ofCamera(mark: SensorMark, gain: string | undefined, look: string, size: number): Child {
    const { center, sensor, radius } = mark;
    const isNamed = mark.isOn || mark.role === 'rival' || mark.role === 'assumed';
    const bearing = (isWholeDisk(sensor) ? undefined : headingOf(sensor)) ?? sensor.facing ?? 180;
    const ahead = along(center, bearing, Math.max(2 * BESIDE_MARKER, Math.min(FARTHEST_GAIN, 0.3 * radius)));
    return [
      isNamed && this.writeBeside((shorten) => this.nameOn(mark, shorten), center, bearing, look, size),
      gain && this.write(gain, [ahead]),
    ];
  }

  /** Who picked it, or if nobody did, its own name. A rival's strategy is named for the rival. */
  private nameOn({ strategy, pickers, role, agent }: SensorMark, shorten: Shorten): string {
    const named =
      (role === 'rival' || role === 'assumed') && agent !== undefined && pickers.length === 0
        ? [agent]
        : pickers;
    if (named.length === 0) return shorten(this.field.strategies[strategy].name);
    const names = named.slice(0, 2).map((one) => shorten(this.field.agents[one].name));
    return names.join(', ') + (named.length > names.length ? ` +${named.length - names.length}` : '');
  }
}

/** Round a marker, first on the side that it does not look to. `half` is half the name's width. */
function beside({ x, y }: Point, bearing: number, half: number): Point[] {
  const behind = along({ x: 0, y: 0 }, bearing, -1);
  const down = behind.y >= 0 ? BESIDE_MARKER : -BESIDE_MARKER;
  const right = behind.x >= 0 ? half + SIDE_GAP : -half - SIDE_GAP;
  const [upright, level] = [
    { x, y: y + down },
    { x: x + right, y },
  ];
  const nearest = Math.abs(behind.x) > 2 * Math.abs(behind.y) ? [level, upright] : [upright, level];
  return [...nearest, { x, y: y - down }, { x: x - right, y }];
}

function halfWidthOf(text: string, size: number): number {
  return (BOLD_WIDENING * textWidth(text, size)) / 2;
}

/** From a point to the nearest edge of a label. */
function gapBetween(point: Point, label: Point, halfWidth: number, height: number): number {
  const across = Math.max(0, Math.abs(point.x - label.x) - halfWidth);
  const down = Math.max(0, Math.abs(point.y - label.y) - height / 2);
  return Math.sqrt(across * across + down * down);
}

/** Markers within a pixel of each other are one dot. */
function isAt(a: Point, b: Point): boolean {
  return Math.abs(a.x - b.x) < 1 && Math.abs(a.y - b.y) < 1;
}

/** For each strategy of the agents in focus, the gain that its agent saw. */
export function gainsInFocus(
  { field, coverage }: Scene,
  view: View,
  frame: RunFrame,
  focus: Focus,
): Map<number, number> {
  const choices = view.run === 'optimum' || !coverage ? [] : runOf(view.run, coverage).choices;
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
