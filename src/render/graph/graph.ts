import { type Focus, focusOf, type FocusRole } from '../focus.js';
import { frameOf } from '../frame.js';
import { shortLabel, textWidth } from '../drawing/labels.js';
import type { GraphLayout } from '../layout/layout.js';
import { type LinkContext, renderLinks } from '../links/links.js';
import { crossShape } from '../map/markers.js';
import { circlePath } from '../map/paths.js';
import {
  type MarkupAttributes,
  type Child,
  classes,
  element,
  fragment,
  type Markup,
} from '../drawing/markup.js';
import { type MergedMark, renderMerged, splitForMerging } from '../drawing/merging.js';
import { type Scene, shownScene, type View } from '../scene.js';
import { colorOf } from '../drawing/theme.js';
import type { Viewport } from '../drawing/viewport.js';
import { type CertificateMarks, marksOf } from './certificate.js';
import { GraphGeometry } from './geometry.js';

const RING_GAP = 2.5;
const BADGE_HEIGHT = 12;
const MOST_BADGED_GROUPS = 3;

interface GraphContext extends LinkContext {
  readonly geometry: GraphGeometry;
}

/** The DAG, as the content of an SVG of the viewport's size. */
export function renderGraph(written: Scene, view: View, layout: GraphLayout, viewport: Viewport): Markup {
  const scene = shownScene(written, view);
  const geometry = new GraphGeometry(scene.field, layout, viewport);
  const bound = scene.bounds.bounds.find((candidate) => candidate.id === view.bound);
  const marks = bound && marksOf(bound.certificate);
  const focus = marks ? certificateFocus(scene, marks) : focusOf(scene, view, frameOf(scene, view));
  const context = { scene, view, focus, geometry, marks };

  const visible = scene.dag.order.filter((agent) => viewport.shows(geometry.centers[agent], 80));
  const staysApart = (agent: number): boolean => geometry.showsLabels || isRingedDot(focus.roles[agent]);
  const { apart, merged } = splitForMerging(view, visible, staysApart);
  return fragment(
    renderLinks(context),
    renderMerged(merged.map((agent) => mergedDot(context, agent))),
    apart.map((agent) => (geometry.showsLabels ? renderNode(context, agent) : renderDot(context, agent))),
    scene.trial?.failedAgents.map((agent) => renderFailure(geometry, agent)),
    marks && geometry.showsLabels && visible.map((agent) => renderBadge(geometry, marks, agent)),
  );
}

function certificateFocus({ field }: Scene, marks: CertificateMarks): Focus {
  return { roles: field.agents.map((_, agent) => (marks.groupsOf.has(agent) ? 'plain' : 'dim')) };
}

function renderNode({ scene, focus, geometry, marks }: GraphContext, agent: number): Markup {
  const { name } = scene.field.agents[agent];
  const role = focus.roles[agent];
  const { x, y } = geometry.centers[agent];
  const label = shortLabel(name);
  const fontSize = geometry.fontSize(agent, label);
  const hasRing = role !== 'plain' && role !== 'dim';
  return element(
    'g',
    { class: classes('node', role !== 'dim' && role), 'data-agent': agent, color: nodeColor(agent, marks) },
    element('title', {}, name),
    element('rect', { class: 'paper', ...pill(geometry, agent, 0) }),
    element(
      'g',
      { class: role === 'dim' && 'dim' },
      element('rect', { class: 'body', ...pill(geometry, agent, 0) }),
      element('text', { class: 'centered', x, y: y + fontSize * 0.35, 'font-size': fontSize }, label),
    ),
    hasRing && element('rect', { class: 'ring', ...pill(geometry, agent, RING_GAP) }),
  );
}

function renderDot({ scene, focus, geometry, marks }: GraphContext, agent: number): Markup {
  const role = focus.roles[agent];
  return element(
    'g',
    { class: classes('node dot', role), 'data-agent': agent, color: nodeColor(agent, marks) },
    element('title', {}, scene.field.agents[agent].name),
    element('rect', { class: 'body', ...pill(geometry, agent, 0) }),
    isRingedDot(role) && element('rect', { class: 'ring', ...pill(geometry, agent, RING_GAP) }),
  );
}

function isRingedDot(role: FocusRole): boolean {
  return role === 'selected' || role === 'seen' || role === 'rival';
}

function mergedDot({ focus, geometry, marks }: GraphContext, agent: number): MergedMark {
  return {
    path: circlePath(geometry.centers[agent], geometry.halfSize(agent).y),
    group: { class: classes('node dot', focus.roles[agent]), color: nodeColor(agent, marks) },
    look: { class: 'body' },
  };
}

function renderFailure(geometry: GraphGeometry, agent: number): Markup {
  const { x, y } = geometry.centers[agent];
  const half = geometry.halfSize(agent);
  const corner = geometry.showsLabels ? { x: x + half.x - 2, y: y - half.y + 1 } : { x, y };
  return element('path', { class: 'failure', d: crossShape(corner) });
}

function nodeColor(agent: number, marks: CertificateMarks | undefined): string {
  return marks ? colorOf(marks.groupsOf.get(agent)?.[0] ?? 0) : colorOf(agent);
}

function pill(geometry: GraphGeometry, agent: number, gap: number): MarkupAttributes {
  const center = geometry.centers[agent];
  const half = geometry.halfSize(agent);
  const [width, height] = [2 * (half.x + gap), 2 * (half.y + gap)];
  const rx = geometry.showsLabels ? 6 * geometry.nodeScale + gap : height / 2;
  return { x: center.x - width / 2, y: center.y - height / 2, width, height, rx };
}

function renderBadge(geometry: GraphGeometry, marks: CertificateMarks, agent: number): Child {
  const groups = marks.groupsOf.get(agent);
  if (!groups) return undefined;
  const shown = groups.slice(0, MOST_BADGED_GROUPS).map((group) => marks.badges[group]);
  const text = shown.join(',') + (groups.length > shown.length ? '…' : '');
  const width = Math.max(BADGE_HEIGHT, textWidth(text, 9) + 5);
  const half = geometry.halfSize(agent);
  const x = geometry.centers[agent].x + half.x - 2;
  const y = geometry.centers[agent].y - half.y - 1;
  return element(
    'g',
    { class: 'badge' },
    element('rect', {
      x: x - width / 2,
      y: y - BADGE_HEIGHT / 2,
      width,
      height: BADGE_HEIGHT,
      rx: BADGE_HEIGHT / 2,
    }),
    element('text', { class: 'centered', x, y: y + 3.2 }, text),
  );
}
