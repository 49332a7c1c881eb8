import { describePromises } from '../../src/local/promises.js';
import { describeBlindRivals, describeLocalGuarantee } from '../../src/local/wording.js';
import { isTwoWay, protocolOf } from '../../src/model/protocol.js';
import { formatBound } from '../../src/render/summary/bound-groups.js';
import { focusOf } from '../../src/render/focus.js';
import { frameOf } from '../../src/render/frame.js';
import { describeMarks } from '../../src/render/graph/certificate.js';
import { hasPlan, hasSensors, isBlank } from '../../src/render/map/places.js';
import { type Child, element, fragment } from '../../src/render/drawing/markup.js';
import { panesOf, type Picture } from '../../src/render/picture.js';
import { type Scene, shownScene } from '../../src/render/scene.js';
import { agentChip } from '../../src/render/summary/tables.js';
import { formatCount, formatValue } from '../../src/text/numbers.js';
import type { StressResult } from '../../src/trials/results.js';
import { describeWorth } from '../../src/trials/wording.js';
import { create, draw } from '../dom.js';
import type { Store } from '../store.js';
import { describeAgent, describeRound } from './agent.js';
import { describeMoment } from './moment.js';
import { chip, deleteChips, hint, line } from './parts.js';
import { describePlanPart } from './plan-part.js';
import { describePrompt, enableAnswers } from './prompt.js';
import { describeUnseen } from './unseen.js';

/** Says in words what the pictures mark. */
export function createDetails(store: Store): HTMLElement {
  const details = create('div', 'details');
  details.setAttribute('aria-live', 'polite');
  store.subscribe(() => {
    if (store.picture) draw(details, fragment(describe(store.picture, store)));
  });
  enableAnswers(details, store);
  return details;
}

function describe(picture: Picture, store: Store): Child {
  const { snapshot, view: chosen } = store.state;
  const refusal =
    store.state.refusal ?? (chosen.step?.by === 'message' ? snapshot?.playbackFailure : undefined);
  const prompt = store.tools.tool.prompt?.(store);
  const { view } = picture;
  const scene = shownScene(picture.scene, view);
  if (refusal) return element('p', { class: 'refusal' }, refusal);
  if (prompt) return describePrompt(prompt);
  if (view.bound) return describeBound(picture);

  const frame = frameOf(scene, view);
  const focus = focusOf(scene, view, frame);
  if (view.step && frame.moment) return describeMoment(scene, view.step.index, frame.moment);
  if (view.step?.by === 'round' && frame.decisions) {
    return describeRound(scene, view.step.index, frame.decisions);
  }
  if (focus.agent !== undefined) return describeAgent(picture, focus.agent, focus, frame);
  const selected = describeSelection(picture);
  if (selected) return line(deleteChips(picture), selected);
  if (view.trials && scene.stress) return describeTrials(scene.stress, view.trials);
  return [describeUnseen(picture), advise(picture)];
}

function describeBound({ scene: { bounds, local, field }, view }: Picture): Child {
  if (view.bound === 'local' && local) {
    const promise = describePromises(field, { bounds, local }) ?? describeLocalGuarantee(local, field);
    return line(describeBlindRivals(local, field) ?? promise);
  }
  const bound = bounds.bounds.find(({ id }) => id === view.bound);
  return (
    bound && line(element('strong', {}, `${bound.title}: ${formatBound(bound)}. `), describeMarks(bound))
  );
}

function describeSelection({ scene, view: { selection } }: Picture): Child {
  const { field } = scene;
  switch (selection?.kind) {
    case 'plan':
      return describePlanPart(field, selection);
    case 'link':
      return describeLink(scene, selection.from, selection.to);
    case 'target': {
      const { name, weight } = field.targets[selection.target];
      return `Target ${name}, of weight ${formatValue(weight)}.`;
    }
    case 'strategy': {
      const { name, fixed } = field.strategies[selection.strategy];
      return fixed ? `Fixed strategy ${name}: always on, and known to all.` : `Shared strategy ${name}.`;
    }
    default:
      return undefined;
  }
}

function describeLink(scene: Scene, from: number, to: number): Child {
  const { stress } = scene;
  const worth = stress?.links.find((link) => link.from === from && link.to === to);
  const hearing = isTwoWay(protocolOf(scene.field))
    ? [agentChip(scene, from), ' and ', agentChip(scene, to), ' hear each other. ']
    : [agentChip(scene, to), ' hears the pick of ', agentChip(scene, from), '. '];
  return [hearing, stress && worth && describeWorth(worth, stress)];
}

function describeTrials({ badTrial }: StressResult, trials: 'all' | 'bad'): Child {
  if (trials === 'all') {
    return hint(
      chip({ 'data-trials': 'bad' }, 'Show a bad trial'),
      ' The deeper the colour, the more often a place is covered.',
    );
  }
  const { failedLinks, failedAgents } = badTrial;
  const failed = [
    failedLinks.length > 0 && formatCount(failedLinks.length, 'link'),
    failedAgents.length > 0 && formatCount(failedAgents.length, 'agent'),
  ].filter(Boolean);
  const failures = `In this one ${failed.join(' and ') || 'no link or agent'} failed.`;
  return hint(
    chip({ 'data-trials': 'all' }, 'Show all trials'),
    ` One trial in twenty is this bad or worse. ${failures}`,
  );
}

function advise(picture: Picture): Child {
  const { field } = picture.scene;
  const panes = panesOf(picture);
  const showsMap = panes.some((pane) => pane !== 'graph');
  if (isBlank(field)) return undefined;
  if (field.agents.length === 0) {
    const how = showsMap ? 'Choose + Agent, then click the map.' : 'Write one, such as: agent a';
    return hint(`No agents yet. ${how}`);
  }
  const moved = hasPlan(field) ? 'a camera, a wall or a corner' : 'a strategy';
  const gestures = [
    showsMap && hasSensors(field) && `${moved} to move it`,
    panes.includes('graph') && 'one agent onto another to link them',
  ].filter(Boolean);
  return hint(
    'Select an agent for its other strategies.',
    gestures.length > 0 && ` Drag ${gestures.join(', or ')}.`,
  );
}
