import type { ParsedDocument } from '../../language/document.js';
import type { Field } from '../../model/network.js';
import { isPlainGreedy, isTwoWay, protocolOf } from '../../model/protocol.js';
import { type Choice, ownRun, type RunAnalysis } from '../../solve/results.js';
import { formatList } from '../../text/lists.js';
import { formatValue } from '../../text/numbers.js';
import { agentList, boldName, paragraphs } from './markdown.js';
import { reasonOfTie } from './protocol.js';
import { describeFacing } from './strategy.js';

export function agentHover({ field, links }: ParsedDocument, agent: number, coverage?: RunAnalysis): string {
  const sees = links.list.filter(([, to]) => to === agent).map(([from]) => from);
  const seenBy = links.list.filter(([from]) => from === agent).map(([, to]) => to);
  const choice = coverage && ownRun(coverage).choices.find((candidate) => candidate.agent === agent);
  const ownDefault = field.agents[agent].default;
  return paragraphs(
    `Agent ${boldName(field.agents[agent].name)}`,
    isTwoWay(protocolOf(field))
      ? `Exchanges messages with ${agentList(field, [...sees, ...seenBy])}.`
      : `Hears ${agentList(field, sees)}. Heard by ${agentList(field, seenBy)}.`,
    describeFacing(field.agents[agent].facing),
    ownDefault !== undefined &&
      `Those that have no pick from it assume ${boldName(field.strategies[ownDefault].name)}, its default.`,
    field.agents[agent].strategies.length === 0 && 'It has no strategy, so it picks nothing.',
    choice && describePick(field, choice),
    coverage && describeOverlaps(field, agent, coverage),
  );
}

function describePick(field: Field, choice: Choice): string | undefined {
  const { strategy, seenGain, trueGain, ties } = choice;
  if (strategy === null) return undefined;
  const nameOf = (index: number): string => boldName(field.strategies[index].name);
  const gains = `it counted on a gain of ${formatValue(seenGain)} and truly adds ${formatValue(trueGain)}`;
  const pick = `Picks ${nameOf(strategy)}: ${gains}.`;
  if (ties.length === 0) return pick;
  const outcome = isPlainGreedy(field)
    ? 'declared later'
    : `and wins for being ${reasonOfTie(field, choice)}`;
  return `${pick} That ties with ${formatList(ties.map(nameOf))}, ${outcome}.`;
}

function describeOverlaps(field: Field, agent: number, coverage: RunAnalysis): string | undefined {
  const overlaps = coverage.blindOverlaps[agent].map(
    (other) => `${boldName(field.agents[other.agent].name)} by ${formatValue(other.overlap)}`,
  );
  return overlaps.length > 0 ? `Overlaps, without hearing them: ${formatList(overlaps)}.` : undefined;
}
