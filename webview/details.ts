import { formatBound } from '../src/render/bound-groups.js';
import { type Focus, focusOf } from '../src/render/focus.js';
import { type SeenChoice, type Frame, frameOf, stepCount } from '../src/render/frame.js';
import { describeMarks } from '../src/render/graph/certificate.js';
import { type Child, element, fragment } from '../src/render/markup.js';
import type { Picture } from '../src/render/picture.js';
import { hasGeometry, type Scene } from '../src/render/scene.js';
import { agentChip } from '../src/render/tables.js';
import { formatCount, formatInteger, formatValue } from '../src/text/numbers.js';
import { create, draw } from './dom.js';
import type { State } from './state.js';
import type { Store } from './store.js';

const MOST_LISTED = 4;
const MOST_DECISIONS = 50;

/** Says in words what the pictures mark. */
export function createDetails(store: Store): HTMLElement {
  const details = create('div', 'details');
  details.setAttribute('aria-live', 'polite');
  store.subscribe(() => {
    if (store.picture) draw(details, fragment(describe(store.picture, store.state)));
  });
  return details;
}

function describe(picture: Picture, { refusal, linkingFrom }: State): Child {
  const { scene, view } = picture;
  if (refusal) return element('p', { class: 'refusal' }, refusal);
  const bound = scene.bounds.bounds.find(({ id }) => id === view.bound);
  if (bound) {
    return line(element('strong', {}, `${bound.title}: ${formatBound(bound)}. `), describeMarks(bound));
  }

  const frame = frameOf(scene, view);
  const focus = focusOf(scene, view, frame);
  if (linkingFrom !== undefined && linkingFrom < scene.dag.size) {
    const viewer =
      focus.agent === undefined || focus.agent === linkingFrom ? '…' : agentChip(scene, focus.agent);
    return line(
      'Link ',
      agentChip(scene, linkingFrom),
      ' → ',
      viewer,
      '. Choose with N and P, then press Enter.',
    );
  }
  if (view.step?.by === 'round' && frame.decisions) {
    return describeRound(scene, view.step.index, frame.decisions);
  }
  if (focus.agent !== undefined) return describeAgent(picture, focus.agent, focus, frame);
  return describeSelection(picture);
}

function describeSelection({ scene, view: { selection } }: Picture): Child {
  const { field } = scene;
  if (selection?.kind === 'link') {
    const remove = element(
      'button',
      { class: 'chip', 'data-remove': `${selection.from} ${selection.to}` },
      'Delete link',
    );
    return line(
      agentChip(scene, selection.to),
      ' sees the pick of ',
      agentChip(scene, selection.from),
      '. ',
      remove,
    );
  }
  if (selection?.kind === 'target') {
    const { name, weight } = field.targets[selection.target];
    return line(`Target ${name}, of weight ${formatValue(weight)}.`);
  }
  if (selection?.kind === 'strategy') {
    return line(`Shared strategy ${field.strategies[selection.strategy].name}.`);
  }
  if (field.agents.length === 0) {
    return element('p', { class: 'muted' }, 'No agents yet. Write one, such as: agent a');
  }
  const disks = hasGeometry(field) ? ' Drag a disk to move it.' : '';
  return element(
    'p',
    { class: 'muted' },
    `Select an agent to see what it sees. Drag from one agent to another to link them.${disks}`,
  );
}

function describeAgent({ scene, view }: Picture, agent: number, focus: Focus, frame: Frame): Child {
  const nameOf = (other: number): string => scene.field.agents[other].name;
  const seen = scene.dag.sees[agent].map((from) => chip({ 'data-link': `${from} ${agent}` }, nameOf(from)));
  const overlapping = (scene.coverage?.blindOverlaps[agent] ?? []).map((overlap) => overlap.agent);
  const blind = new Set([
    ...overlapping,
    ...scene.dag.order.filter((other) => focus.roles[other] === 'blind'),
  ]);
  const blindChips = [...blind].map((other) => chip({ 'data-agent': other }, nameOf(other)));

  const sight = {
    greedy: [
      ' sees ',
      seen.length > 0 ? listed(seen) : 'nobody',
      blind.size > 0 && ['; blind to ', listed(blindChips)],
    ],
    fullInformation: ' sees all earlier picks',
    optimum: ' follows the plan',
  }[view.run];
  const choices = view.run === 'optimum' ? undefined : scene.coverage?.[view.run].choices;
  const decision = frame.decisions?.[0] ?? choices?.find((choice) => choice.agent === agent);
  const step = view.step && `${view.step.index + 1} of ${stepCount(scene, 'agent')}: `;
  return [
    line(step, element('strong', {}, agentChip(scene, agent)), sight),
    decision && line(candidates(scene, decision)),
  ];
}

function describeRound(scene: Scene, index: number, decisions: readonly SeenChoice[]): Child {
  const heading = `Round ${index + 1} of ${stepCount(scene, 'round')}: ${formatCount(decisions.length, 'new pick')}.`;
  const shown = decisions.slice(0, MOST_DECISIONS);
  return [
    line(element('strong', {}, heading)),
    shown.map((decision) => line(agentChip(scene, decision.agent), ' ', candidates(scene, decision))),
  ];
}

function candidates({ field }: Scene, { agent, strategy: pick, gains }: SeenChoice): Child {
  const options = field.agents[agent].strategies.map((strategy, position) => ({
    strategy,
    gain: gains[position],
  }));
  if (options.length === 0) return undefined;
  if (options.length > MOST_LISTED) {
    options.sort((a, b) => Number(b.strategy === pick) - Number(a.strategy === pick) || b.gain - a.gain);
  }
  const chips = options.map(({ strategy, gain }) => {
    const text = `${field.strategies[strategy].name} +${formatValue(gain)}`;
    return chip(
      { 'data-strategy': strategy, 'data-owner': agent },
      strategy === pick ? element('strong', {}, `✓ ${text}`) : text,
    );
  });
  return ['Gains seen: ', listed(chips)];
}

function chip(data: Readonly<Record<string, string | number>>, content: Child): Child {
  return element('button', { class: 'chip', ...data }, content);
}

function listed(items: readonly Child[]): Child {
  const more = items.length > MOST_LISTED && ` and ${formatInteger(items.length - MOST_LISTED)} more`;
  return [items.slice(0, MOST_LISTED), more];
}

function line(...children: Child[]): Child {
  return element('p', {}, children);
}
