import { lastAnswer } from '../../model/last-answer.js';
import { type Link, linksOf } from '../../model/dag.js';
import { losesMessages, messageLossOf, WEAK_RATE } from '../../radio/message-loss.js';
import { describeLinkRadio } from '../../radio/wording.js';
import { formatInteger } from '../../text/numbers.js';
import type { LinkWorth, StressResult } from '../../trials/results.js';
import { describeWorth, signOfWorth } from '../../trials/wording.js';
import type { Focus } from '../focus.js';
import { type CertificateMarks, groupOfLink } from '../graph/certificate.js';
import type { LinkGeometry } from './shape.js';
import { type Child, classes, element, type Markup } from '../drawing/markup.js';
import type { Scene, View } from '../scene.js';
import { colorOf } from '../drawing/theme.js';

/** Past this, links are drawn as one shape, and are picked through their agents. */
const MOST_SEPARATE = 1500;
const MOST_DRAWN = 8000;
const MOST_WITH_ARROWS = 400;
const WIDTH_BY_WORTH = { least: 0.8, most: 5 };

interface Look {
  readonly state?: 'lit' | 'selected' | 'suggested' | 'lost' | 'worthy' | 'harmful';
  readonly color?: string;
  readonly width?: number;
  readonly tooltip?: string;
  readonly weakness?: 'weak' | 'dead';
  /** Whether its arrow points back, for a message that goes against the link. */
  readonly isTurned?: boolean;
}

export interface LinkContext {
  readonly scene: Scene;
  readonly view: View;
  readonly focus: Focus;
  readonly geometry: LinkGeometry;
  readonly marks?: CertificateMarks;
}

export function renderLinks(context: LinkContext): Child {
  const { scene, view, focus, geometry } = context;
  const visible = linksOf(scene.dag).filter(([from, to]) => geometry.mayShowLink(from, to));
  const lit: [Link, Look][] = [];
  const others = visible.filter((link) => {
    const look = lit.length < MOST_SEPARATE ? litLook(context, link) : undefined;
    if (look) lit.push([link, look]);
    return !look;
  });

  const isLinkSelected = view.selection?.kind === 'link';
  const hasHighlight =
    isLinkSelected || view.trials === 'all' || view.bound || focus.message || focus.agent !== undefined;
  const opacity = opacityFor(others.length) * (hasHighlight ? 0.45 : 1);
  const lost = scene.trial?.failedLinks.filter((link) => geometry.mayShowLink(...link)) ?? [];
  return [
    element('g', { 'stroke-opacity': opacity, 'fill-opacity': opacity }, plainLinks(others, context)),
    element(
      'g',
      { 'stroke-opacity': opacityFor(lit.length / 3) },
      lit.map(([link, look]) => renderLink(link, geometry, { ...look, ...weaknessOf(scene, link, look) })),
    ),
    lost.slice(0, MOST_SEPARATE).map((link) => renderLink(link, geometry, { state: 'lost' })),
    view.suggestion && renderLink(view.suggestion, geometry, { state: 'suggested' }),
  ];
}

function litLook({ scene, view, focus, marks }: LinkContext, [from, to]: Link): Look | undefined {
  const { selection } = view;
  if (selection?.kind === 'link' && selection.from === from && selection.to === to) {
    return { state: 'selected' };
  }
  if (view.trials === 'all' && scene.stress) return looksByWorth(scene.stress).get(`${from} ${to}`);
  const { message } = focus;
  if (message) {
    return [from, to].every((end) => end === message.agent || end === message.to)
      ? { state: 'selected', isTurned: from === message.to }
      : undefined;
  }
  if (!marks) {
    const isHeardBack = from === focus.agent && focus.roles[to] === 'seen' && view.run === 'greedy';
    if (isHeardBack) return { state: 'lit', isTurned: true };
    return to === focus.agent && focus.roles[from] === 'seen' ? { state: 'lit' } : undefined;
  }
  const group = groupOfLink(marks, from, to);
  return group === undefined ? undefined : { state: 'lit', color: colorOf(group) };
}

/** The links whose worth or harm stands out from its error, the wider the more. */
const looksByWorth = lastAnswer((stress: StressResult): Map<string, Look> => {
  const notable = stress.links
    .filter((link) => signOfWorth(link, stress) !== 0)
    .sort((a, b) => Math.abs(b.worth) - Math.abs(a.worth))
    .slice(0, MOST_SEPARATE);
  const { least, most } = WIDTH_BY_WORTH;
  const lookOf = (link: LinkWorth): Look => ({
    tooltip: describeWorth(link, stress),
    state: link.worth > 0 ? 'worthy' : 'harmful',
    width: least + (most - least) * Math.abs(link.worth / notable[0].worth),
  });
  return new Map(notable.map((link) => [`${link.from} ${link.to}`, lookOf(link)]));
});

/** By what the link loses beyond `fail links`, which would mark all links alike. */
function weaknessOf({ field, trial }: Scene, [from, to]: Link, { tooltip }: Look = {}): Look {
  if (trial || !losesMessages(field)) return {};
  const loss = messageLossOf(field);
  const rate = loss.worstOn(from, to);
  if (rate < 1 && rate <= loss.withUsualLoss(WEAK_RATE)) return {};
  return { weakness: rate === 1 ? 'dead' : 'weak', tooltip: tooltip ?? describeLinkRadio(field, from, to) };
}

/** Those that the picture shows, for its legend. Links that are drawn as one shape show none. */
export function weaknessesIn(scene: Scene): Set<Look['weakness']> {
  if (scene.dag.linkCount > MOST_SEPARATE) return new Set();
  return new Set(linksOf(scene.dag).map((link) => weaknessOf(scene, link).weakness));
}

/** Many links are fainter, so that together they show where the graph is dense. */
function opacityFor(count: number): number {
  return Math.min(0.9, Math.max(0.1, 4.5 / Math.sqrt(count + 1)));
}

function plainLinks(links: readonly Link[], { scene, geometry }: LinkContext): Child {
  if (links.length <= MOST_SEPARATE) {
    const hasArrow = geometry.showsArrows && links.length <= MOST_WITH_ARROWS;
    return links.map((link) => renderLink(link, geometry, weaknessOf(scene, link), hasArrow));
  }

  const stride = Math.ceil(links.length / MOST_DRAWN);
  const lines = links
    .filter((_, index) => index % stride === 0)
    .map((link) => geometry.linkShape(...link).line);
  const note = `${formatInteger(lines.length)} of ${formatInteger(links.length)} links drawn`;
  const place = { x: 8, y: geometry.viewport.height - 8 };
  return [
    // One path does not darken where it crosses itself, so it needs less fading.
    element(
      'g',
      { class: 'link', 'stroke-opacity': 0.3 },
      element('path', { class: 'line', d: lines.join('') }),
    ),
    stride > 1 &&
      element('text', { class: 'muted halo', 'fill-opacity': 1, 'stroke-opacity': 1, ...place }, note),
  ];
}

function renderLink(
  [from, to]: Link,
  geometry: LinkGeometry,
  { state, color, width, tooltip, weakness, isTurned }: Look,
  hasArrow = true,
): Markup {
  const { line, arrow } = geometry.linkShape(from, to, isTurned);
  return element(
    'g',
    { class: classes('link', state, weakness), 'data-link': state !== 'suggested' && `${from} ${to}` },
    tooltip && element('title', {}, tooltip),
    element('path', { class: 'hit', d: line }),
    element('path', { class: 'line', d: line, color, 'stroke-width': width }),
    hasArrow && element('path', { class: 'arrow', d: arrow, color, 'stroke-width': width && width / 2 }),
  );
}
