import type { ParsedDocument } from '../../language/document.js';
import type { Field } from '../../model/network.js';
import type { Choice, RunAnalysis } from '../../solve/results.js';
import { formatList } from '../../text/lists.js';
import { formatValue } from '../../text/numbers.js';
import { agentList, boldName, paragraphs } from './markdown.js';

export function agentHover({ field, links }: ParsedDocument, agent: number, coverage?: RunAnalysis): string {
  const sees = links.list.filter(([, to]) => to === agent).map(([from]) => from);
  const seenBy = links.list.filter(([from]) => from === agent).map(([, to]) => to);
  const choice = coverage?.greedy.choices.find((candidate) => candidate.agent === agent);
  return paragraphs(
    `Agent ${boldName(field.agents[agent].name)}`,
    `Sees ${agentList(field, sees)}. Seen by ${agentList(field, seenBy)}.`,
    field.agents[agent].strategies.length === 0 && 'It has no strategy, so it picks nothing.',
    choice && describePick(field, choice),
    coverage && describeOverlaps(field, agent, coverage),
  );
}

function describePick(field: Field, { strategy, seenGain, trueGain, ties }: Choice): string | undefined {
  if (strategy === null) return undefined;
  const nameOf = (index: number): string => boldName(field.strategies[index].name);
  const gains = `it saw a gain of ${formatValue(seenGain)} and truly adds ${formatValue(trueGain)}`;
  const tie = ties.length > 0 ? ` That ties with ${formatList(ties.map(nameOf))}, declared later.` : '';
  return `Picks ${nameOf(strategy)}: ${gains}.${tie}`;
}

function describeOverlaps(field: Field, agent: number, coverage: RunAnalysis): string | undefined {
  const overlaps = coverage.blindOverlaps[agent].map(
    (other) => `${boldName(field.agents[other.agent].name)} by ${formatValue(other.overlap)}`,
  );
  return overlaps.length > 0 ? `Overlaps, without seeing them: ${formatList(overlaps)}.` : undefined;
}
