import { hasUnseenGround } from '../../coverage/report.js';
import { isSamePoint } from '../../geometry/points.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import { WEAK_RATE } from '../../radio/message-loss.js';
import { rimStrengthOf, sensorOf, strengthOf } from '../../shapes/table.js';
import { formatPercent } from '../../text/numbers.js';
import { signOfWorth } from '../../trials/wording.js';
import { focusOf } from '../focus.js';
import { frameOf } from '../frame.js';
import { weaknessesIn } from '../links/links.js';
import { frequencyOpacity } from '../map/frequency.js';
import { placeShape } from '../map/map.js';
import { crossShape, stationShape } from '../map/markers.js';
import { hasPlan, hasSensors } from '../map/places.js';
import { type Child, element, type Markup } from '../drawing/markup.js';
import { agentWithReach, REACH_RATES } from '../map/radio-reach.js';
import { panesOf, type Picture } from '../picture.js';
import { localPlaceOf, shownScene } from '../scene.js';
import { colorOf, FIXED_COLOR } from '../drawing/theme.js';

export const SWATCH = { width: 18, height: 14 } as const;

export interface LegendItem {
  readonly label: string;
  /** Fits in a box of the size of `SWATCH`. */
  readonly swatch: Markup;
}

type Entry = LegendItem | false | undefined;

const CIRCLE = { cx: 9, cy: 7, r: 6 };
const PILL = { x: 2, y: 2, width: 14, height: 10, rx: 4 };
const TILE = { x: 2, y: 2, width: 14, height: 10 };
const MIDDLE = { x: 9, y: 7 };

/** Only what the pictures hold. */
export function legendOf(picture: Picture): LegendItem[] {
  const panes = panesOf(picture);
  const hasGraph = panes.includes('graph');
  const showsMap = panes.some((pane) => pane !== 'graph');
  const entries = [
    ...(hasGraph || picture.view.linksOnMap ? linkEntries(picture) : []),
    ...(showsMap ? [...coverageEntries(picture), ...planEntries(picture), ...reachEntries(picture)] : []),
    ...focusEntries(picture, showsMap),
  ];
  return entries.filter((entry): entry is LegendItem => Boolean(entry));
}

function linkEntries({ scene, view }: Picture): Entry[] {
  const { dag, stress } = scene;
  const arrow = (width?: number): Child => [
    element('path', { class: 'line', d: 'M0 7H12', 'stroke-width': width }),
    element('path', { class: 'arrow', d: 'M18 7l-7 3v-6Z' }),
  ];
  if (dag.linkCount === 0) return [];
  if (view.trials === 'all' && stress) {
    const signs = new Set(stress.links.map((link) => signOfWorth(link, stress)));
    return [
      signs.has(1) && item('wider is worth more', 'link worthy', arrow(3)),
      signs.has(0) && item('no worth shown', 'link dim', arrow()),
      signs.has(-1) && item('does harm', 'link harmful', arrow()),
    ];
  }
  const hasLost = view.trials === 'bad' && Boolean(stress?.badTrial.failedLinks.length);
  const weaknesses = weaknessesIn(scene);
  return [
    item('is heard by', 'link', arrow()),
    hasLost && item('lost', 'link lost', arrow()),
    weaknesses.has('weak') && item(`loses over ${formatPercent(WEAK_RATE)}`, 'link weak', arrow()),
    weaknesses.has('dead') && item('always fails', 'link dead', arrow()),
  ];
}

function coverageEntries({ scene, view }: Picture): Entry[] {
  const { field } = scene;
  const target = (look: string): Markup => element('circle', { class: look, ...CIRCLE, r: 3.5 });
  const hasTargets = field.targets.some(({ position }) => position);
  if (view.trials === 'all') {
    const scoresGround = OBJECTIVE_TRAITS[field.objective].scoresGround;
    const shade = (share: number): Markup =>
      scoresGround
        ? element('rect', { class: 'frequency', ...TILE, 'fill-opacity': frequencyOpacity(share) })
        : element('circle', { class: 'target sometimes', ...CIRCLE, r: 3.5, 'fill-opacity': share });
    return [
      item('always covered', '', shade(1)),
      item('half the time', '', shade(0.5)),
      !scoresGround && item('never', '', target('target')),
    ];
  }
  const sensors = hasSensors(field);
  const isPlan = hasPlan(field);
  const showsOptions =
    view.bound === 'local' || focusOf(scene, view, frameOf(scene, view)).agent !== undefined;
  const isGraded = field.strategies.some((one) => sensorOf(one) && strengthOf(one) * rimStrengthOf(one) < 1);
  const fill = (color: string, opacity?: number): Markup =>
    element('circle', { class: 'covered', fill: color, opacity, ...CIRCLE });
  const rim = (color?: string): Markup => element('circle', { class: 'rim', color, ...CIRCLE });
  return [
    hasUnseenGround(field) && item('unseen', '', unseenSwatch()),
    sensors && item(isPlan ? 'seen' : 'picked', 'footprint', fill(colorOf(0)), rim()),
    sensors && isGraded && item('paler is weaker', 'footprint', fill(colorOf(0), 0.35), rim()),
    sensors && showsOptions && item('not picked', 'footprint unpicked', rim()),
    sensors &&
      !isPlan &&
      field.strategies.some(({ fixed }) => fixed) &&
      item('fixed', 'footprint', fill(FIXED_COLOR), rim(FIXED_COLOR)),
    sensors &&
      !isPlan &&
      item('overlap', 'overlap', element('path', { class: 'hatch', d: 'M3 8l6-6M4 12l10-10M9 12l6-6' })),
    hasTargets && item('covered', '', target('target reached')),
    hasTargets && item('missed', '', target('target')),
  ];
}

function unseenSwatch(): Child {
  return [
    element('rect', { class: 'unseen-tint', ...TILE }),
    element('path', { class: 'unseen-line', d: 'M2 5l7 7M6 2l10 10M13 2l3 3' }),
  ];
}

function planEntries({ scene: { field } }: Picture): Entry[] {
  const standsApart = field.agents.some(
    ({ position, strategies }) =>
      position && !strategies.some((own) => isSamePoint(position, sensorOf(field.strategies[own])?.center)),
  );
  return [
    standsApart && item('agent', '', element('path', { class: 'station', d: stationShape({ x: 9, y: 8 }) })),
    Boolean(field.zones?.length) && item('zone', '', element('rect', { class: 'zone', ...TILE })),
  ];
}

function reachEntries({ scene, view }: Picture): Entry[] {
  if (agentWithReach(scene.field, view) === undefined) return [];
  const shade = element('rect', { class: 'radio-reach', ...TILE });
  // The shades lie on each other, so each is deeper than the one before.
  return REACH_RATES.map((rate, at) =>
    item(`${formatPercent(1 - rate)} of messages arrive`, '', new Array<Markup>(at + 1).fill(shade)),
  );
}

function focusEntries(picture: Picture, showsMap: boolean): Entry[] {
  const { view } = picture;
  const scene = shownScene(picture.scene, view);
  const { roles } = focusOf(scene, view, frameOf(scene, view));
  const ring = element('rect', { class: 'ring', ...PILL });
  const showsPlace = showsMap && view.bound === 'local' && localPlaceOf(scene) !== undefined;
  return [
    roles.includes('seen') && item('heard', 'node', ring),
    roles.includes('blind') && item('not heard', 'node blind', ring),
    roles.includes('assumed') && item('default assumed', 'node assumed', ring),
    roles.includes('rival') && item('unlinked rival', 'node rival', ring),
    showsPlace && item('where they meet', '', element('path', { class: 'place', d: placeShape(MIDDLE, 4) })),
    Boolean(scene.trial?.failedAgents.length) &&
      item('failed', '', element('path', { class: 'failure', d: crossShape(MIDDLE) })),
  ];
}

function item(label: string, look: string, ...shapes: Child[]): LegendItem {
  return { label, swatch: element('g', { class: look, color: colorOf(0) }, shapes) };
}
