import type { Point } from '../../model/network.js';
import { formatValue } from '../../text/numbers.js';
import type { Focus } from '../focus.js';
import type { Frame } from '../frame.js';
import { FONT_SIZE, LabelSpace, shortLabel, SMALL_FONT_SIZE } from '../labels.js';
import { type Child, classes, element, type Markup, pair } from '../markup.js';
import type { Scene, View } from '../scene.js';
import { colorOf } from '../theme.js';
import type { Viewport } from '../viewport.js';
import type { DiskMark } from './disks.js';

const SMALLEST_LABELLED_RADIUS = 9;
const SMALL_RADIUS = 22;
const MOST_STATIONS = 1000;
const LONGEST_RULER = 90;

/** Names on the picks, and on the strategies of whoever is deciding, the gains that it sees. */
export function renderLabels(
  scene: Scene,
  marks: readonly DiskMark[],
  gains: ReadonlyMap<number, number>,
): Child {
  const space = new LabelSpace();
  return marks.toReversed().map((mark) => {
    const { center, radius, pickers, role } = mark;
    const isInFocus = role === 'selected';
    if (!isInFocus && (pickers.length === 0 || radius < SMALLEST_LABELLED_RADIUS)) return undefined;

    const isSmall = !isInFocus && radius < SMALL_RADIUS;
    if (isSmall && role === 'dim') return undefined;
    const size = isSmall ? SMALL_FONT_SIZE : FONT_SIZE;
    const look = classes('centered halo', role === 'dim' && 'muted');
    const label = (text: string, y: number, weight: string | false): Child =>
      space.claim({ x: center.x, y }, text, size) &&
      element(
        'text',
        { class: classes(look, weight), x: center.x, y: y + size * 0.35, 'font-size': size },
        text,
      );
    const gain = gains.get(mark.strategy);
    return [
      label(nameOn(scene, mark), center.y, !isSmall && 'strong'),
      gain !== undefined && label(`+${formatValue(gain)}`, center.y + size + 5, false),
    ];
  });
}

/** Who picked the disk, or if nobody did, its own name. */
function nameOn({ field }: Scene, { strategy, pickers }: DiskMark): string {
  if (pickers.length === 0) return shortLabel(field.strategies[strategy].name);
  const names = pickers.slice(0, 2).map((agent) => shortLabel(field.agents[agent].name));
  return names.join(', ') + (pickers.length > names.length ? ` +${pickers.length - names.length}` : '');
}

/** For each strategy of the agents in focus, the gain that its agent saw. */
export function gainsInFocus(
  { field, coverage }: Scene,
  view: View,
  frame: Frame,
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

/** Where agents stand, each tied to its pick. */
export function renderStations({ field }: Scene, frame: Frame, focus: Focus, viewport: Viewport): Child {
  const stations = field.agents.flatMap(({ position }, agent) => {
    const place = position && viewport.toScreen(position);
    return place && viewport.shows(place, 5) ? { agent, place } : [];
  });
  if (stations.length > MOST_STATIONS) return undefined;

  return stations.map(({ agent, place }) => {
    const pick = field.strategies[frame.picks[agent] ?? -1];
    const end = pick?.kind === 'disk' ? viewport.toScreen(pick.center) : undefined;
    // On its own disk's centre, the mark would only hide the name.
    if (end && Math.hypot(end.x - place.x, end.y - place.y) < 1) return undefined;
    return element(
      'g',
      { class: focus.roles[agent] === 'dim' && 'dim', color: colorOf(agent), 'data-agent': agent },
      element('title', {}, field.agents[agent].name),
      end && element('path', { class: 'tether', d: `M${pair(place)}L${pair(end)}` }),
      element('path', { class: 'station', d: stationShape(place) }),
    );
  });
}

export function stationShape({ x, y }: Point): string {
  return `M${pair({ x, y: y - 5.5 })}l5.5 9.5h-11Z`;
}

export function renderRuler(viewport: Viewport, isInMetres: boolean): Markup {
  const longest = Math.min(LONGEST_RULER, viewport.width / 4) / viewport.scale;
  const power = 10 ** Math.floor(Math.log10(longest));
  const length = power * ([5, 2].find((multiple) => multiple * power <= longest) ?? 1);
  const width = length * viewport.scale;
  const y = viewport.height - 7;
  return element(
    'g',
    {},
    element('path', { class: 'ruler', d: `M${pair({ x: 10, y: y - 4 })}V${y}H${Math.round(10 + width)}v-4` }),
    element('text', { class: 'halo', x: 15 + width, y: y + 1 }, formatLength(length, isInMetres)),
  );
}

function formatLength(length: number, isInMetres: boolean): string {
  if (!isInMetres) return formatValue(length);
  return length >= 1000 ? `${formatValue(length / 1000)} km` : `${formatValue(length)} m`;
}
