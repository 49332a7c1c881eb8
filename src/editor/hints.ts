import type { Diagnostic } from '../language/diagnostics.js';
import type { ParsedDocument } from '../language/document.js';
import { lastAnswer } from '../model/last-answer.js';
import { showName } from '../model/names.js';
import type { RunAnalysis } from '../solve/results.js';
import { formatPercent } from '../text/numbers.js';
import { sensorsInObstacles, sensorsOutsideRegion } from './sensor-hints.js';

/** Each is also the name of the setting that turns it off. */
export const HINT_KINDS = ['outsideRegion', 'insideObstacle', 'unreachableTarget', 'blindOverlap'] as const;

export type HintSettings = Readonly<Partial<Record<(typeof HINT_KINDS)[number], boolean>>>;

const MOST_OF_A_KIND = 20;
const MOST_BLIND_OVERLAPS = 3;
const LARGE_LOSS = 0.5;

/** The problems are listed again at each step of a search, and these take a pass over all agents. */
const finders = new WeakMap<ParsedDocument, typeof findHints>();

export function hintsOf(
  document: ParsedDocument,
  coverage: RunAnalysis | undefined,
  settings: HintSettings,
): readonly Diagnostic[] {
  const find = finders.get(document) ?? lastAnswer(findHints);
  finders.set(document, find);
  return find(document, coverage, settings);
}

function findHints(
  document: ParsedDocument,
  coverage: RunAnalysis | undefined,
  settings: HintSettings,
): Diagnostic[] {
  if (document.hasErrors) return [];
  return [
    ...(settings.insideObstacle ? firstFew(sensorsInObstacles(document)) : []),
    ...(settings.outsideRegion && coverage ? firstFew(sensorsOutsideRegion(document, coverage)) : []),
    ...(settings.unreachableTarget && coverage ? unreachableTargets(document, coverage) : []),
    ...(settings.blindOverlap && coverage ? blindOverlaps(document, coverage) : []),
  ];
}

function firstFew(hints: Iterable<Diagnostic>): Diagnostic[] {
  const few: Diagnostic[] = [];
  for (const hint of hints) {
    if (few.push(hint) === MOST_OF_A_KIND) break;
  }
  return few;
}

function unreachableTargets({ scope }: ParsedDocument, coverage: RunAnalysis): Diagnostic[] {
  return coverage.unreachableTargets.slice(0, MOST_OF_A_KIND).map((target) => {
    const { text, start, end } = scope.targets[target].name;
    const message = `No agent has a strategy that covers ${showName(text)}.`;
    return { severity: 'hint', code: 'unreachable-target', start, end, message };
  });
}

function blindOverlaps({ field, scope }: ParsedDocument, coverage: RunAnalysis): Diagnostic[] {
  const losses = coverage.greedy.choices.flatMap(({ agent, seenGain }) => {
    const worst = coverage.blindOverlaps[agent].at(0);
    // A link is of no use to an agent that has nothing else to pick.
    const canReact = field.agents[agent].strategies.length > 1;
    return worst && canReact && worst.overlap >= LARGE_LOSS * seenGain ? { agent, seenGain, worst } : [];
  });
  losses.sort((a, b) => b.worst.overlap - a.worst.overlap);

  return losses.slice(0, MOST_BLIND_OVERLAPS).map(({ agent, seenGain, worst }) => {
    const { text, start, end } = scope.agents[agent].name;
    const other = showName(field.agents[worst.agent].name);
    const share = formatPercent(worst.overlap / seenGain);
    const message = `${showName(text)} loses ${share} of its gain to ${other}, whose pick it does not hear.`;
    const subject = { kind: 'missing-link', link: [worst.agent, agent] } as const;
    return { severity: 'hint', code: 'blind-overlap', start, end, message, subject };
  });
}
