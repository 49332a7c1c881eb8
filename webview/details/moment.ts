import { protocolOf, sweepsOf } from '../../src/model/protocol.js';
import { type Child, element } from '../../src/render/drawing/markup.js';
import { stepCount } from '../../src/render/frame.js';
import type { Scene } from '../../src/render/scene.js';
import { agentChip } from '../../src/render/summary/tables.js';
import type { Delivery, Moment, Thought } from '../../src/solve/protocols/playback.js';
import { formatInteger, formatValue } from '../../src/text/numbers.js';
import { candidates } from './agent.js';
import { chip, fewOf, line } from './parts.js';

/** One step of a protocol that is played message by message. */
export function describeMoment(scene: Scene, index: number, moment: Moment): Child {
  const place = `${formatInteger(index + 1)} of ${formatInteger(stepCount(scene, 'message'))}`;
  const lead = [
    `${place}${describeStage(scene, moment)}: `,
    element('strong', {}, agentChip(scene, moment.agent)),
  ];
  if (moment.kind === 'message') return line(lead, describeDelivery(scene, moment));
  return [
    line(lead, describeThought(scene, moment), ' ', candidates(scene, moment)),
    line(describeBeliefs(scene, moment)),
  ];
}

function describeStage({ field }: Scene, { stage }: Moment): string {
  const sweeps = sweepsOf(protocolOf(field));
  if (sweeps === 1) return '';
  return sweeps === undefined ? `, round of bids ${stage + 1}` : `, sweep ${stage + 1}`;
}

function describeDelivery(scene: Scene, { to, content }: Delivery): Child {
  const receiver = element('strong', {}, agentChip(scene, to));
  if (content.kind === 'bid') return [' tells ', receiver, ` its bid: ${formatValue(content.gain)}.`];
  const strategy = content.kind === 'pick' ? content.strategy : null;
  return [' tells ', receiver, ` its pick: ${nameOf(scene, strategy)}.`];
}

function describeThought(scene: Scene, { kind, strategy, seenGain }: Thought): string {
  const name = nameOf(scene, strategy);
  if (kind === 'bid') return ` bids ${formatValue(seenGain)} for ${name}.`;
  return protocolOf(scene.field).kind === 'auction'
    ? ` is not outbid, and takes ${name}.`
    : ` picks ${name}.`;
}

function describeBeliefs(scene: Scene, { news, assumed }: Thought): Child {
  const { agents } = scene.field;
  const belief = (agent: number, strategy: number | null): Child =>
    chip({ 'data-agent': agent }, `${agents[agent].name}: ${nameOf(scene, strategy)}`);
  const heard = news.agents.map((agent, at) => belief(agent, news.picks[at]));
  const defaults = assumed.map((agent) => belief(agent, agents[agent].default ?? null));
  return [
    heard.length > 0 ? ['It has heard ', fewOf(heard)] : 'It has heard no pick',
    defaults.length > 0 ? [' and assumes ', fewOf(defaults)] : ' and assumes that nobody else is in its way.',
  ];
}

function nameOf({ field }: Scene, strategy: number | null): string {
  return strategy === null ? 'nothing' : field.strategies[strategy].name;
}
