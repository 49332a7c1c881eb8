import { lastAnswer } from '../../model/last-answer.js';
import type { Field, Point } from '../../model/network.js';
import { selectedAgent } from '../../model/selection.js';
import { messageLossOf, WEAK_RATE } from '../../radio/message-loss.js';
import { stationOf } from '../../radio/station.js';
import { type Child, element } from '../drawing/markup.js';
import type { Viewport } from '../drawing/viewport.js';
import type { View } from '../scene.js';
import { polygonPath } from './paths.js';

/** The shades of reach, by the share of messages that the radio loses at their edge. The outer comes first. */
export const REACH_RATES = [0.5, WEAK_RATE];

/** The agent whose reach is shown. */
export function agentWithReach({ radio }: Field, { selection, trials }: View): number | undefined {
  return radio && !trials ? selectedAgent(selection) : undefined;
}

/** Where the selected agent's radio reaches, by the model. */
export function renderRadioReach(field: Field, view: View, viewport: Viewport): Child {
  const agent = agentWithReach(field, view);
  if (agent === undefined) return undefined;
  return outlinesOf(field, agent).map((outline) =>
    element('path', { class: 'radio-reach', d: polygonPath(outline, viewport) }),
  );
}

const outlinesOf = lastAnswer(
  (field: Field, agent: number): Point[][] =>
    messageLossOf(field).propagation?.outlinesAround(stationOf(field, agent), REACH_RATES) ?? [],
);
