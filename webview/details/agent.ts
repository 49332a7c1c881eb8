import type { Focus } from '../../src/render/focus.js';
import { type RunFrame, type SeenChoice, stepCount } from '../../src/render/frame.js';
import { type Child, element } from '../../src/render/drawing/markup.js';
import type { Picture } from '../../src/render/picture.js';
import { runOf, type Scene, shownScene } from '../../src/render/scene.js';
import { agentChip } from '../../src/render/summary/tables.js';
import { formatCount, formatValue } from '../../src/text/numbers.js';
import { chip, deleteChips, line, fewOf, MOST_LISTED } from './parts.js';

const MOST_DECISIONS = 50;

export function describeAgent(picture: Picture, agent: number, focus: Focus, frame: RunFrame): Child {
  const { view } = picture;
  const scene = shownScene(picture.scene, view);
  const nameOf = (other: number): string => scene.field.agents[other].name;
  const { sees, seenBy } = scene.dag;
  const seen = [...sees[agent], ...seenBy[agent]]
    .filter((other) => focus.roles[other] === 'seen')
    .map((other) => {
      const link = sees[agent].includes(other) ? [other, agent] : [agent, other];
      return chip({ 'data-link': link.join(' ') }, nameOf(other));
    });
  const overlapping = (scene.coverage?.blindOverlaps[agent] ?? []).map((overlap) => overlap.agent);
  const blind = new Set([
    ...overlapping,
    ...scene.dag.order.filter((other) => focus.roles[other] === 'blind'),
  ]);
  const blindChips = [...blind].map((other) => chip({ 'data-agent': other }, nameOf(other)));

  const hearing = {
    greedy: [
      ' hears ',
      seen.length > 0 ? fewOf(seen) : 'nobody',
      blind.size > 0 && ['; does not hear ', fewOf(blindChips)],
      focus.roles.includes('assumed') && '; of the others it assumes their defaults',
    ],
    fullInformation: ' hears all earlier picks',
    optimum: ' follows the plan',
  }[view.run];
  const choices =
    view.run === 'optimum' ? undefined : scene.coverage && runOf(view.run, scene.coverage).choices;
  const decision = frame.decisions?.[0] ?? choices?.find((choice) => choice.agent === agent);
  const step = view.step && `${view.step.index + 1} of ${stepCount(scene, 'agent')}: `;
  return [
    line(deleteChips(picture), step, element('strong', {}, agentChip(scene, agent)), hearing),
    decision && line(candidates(scene, decision)),
  ];
}

export function describeRound(scene: Scene, index: number, decisions: readonly SeenChoice[]): Child {
  const heading = `Round ${index + 1} of ${stepCount(scene, 'round')}: ${formatCount(decisions.length, 'new pick')}.`;
  const shown = decisions.slice(0, MOST_DECISIONS);
  return [
    line(element('strong', {}, heading)),
    shown.map((decision) => line(agentChip(scene, decision.agent), ' ', candidates(scene, decision))),
  ];
}

export function candidates({ field }: Scene, { agent, strategy: pick, gains }: SeenChoice): Child {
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
  return ['Apparent gains: ', fewOf(chips)];
}
