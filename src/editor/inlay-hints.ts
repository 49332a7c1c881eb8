import type { ParsedDocument } from '../language/document.js';
import { showName } from '../model/names.js';
import type { Span } from '../language/syntax.js';
import { type Choice, ownRun, type RunAnalysis } from '../solve/results.js';
import { formatValue } from '../text/numbers.js';

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

/** After each agent, its pick; after each of its own strategies, the gain that it saw. */
export function inlayHintsIn(document: ParsedDocument, coverage: RunAnalysis, visible: Span): InlayHint[] {
  const isVisible = ({ agent }: Choice): boolean => {
    const { start, end } = document.scope.agents[agent];
    return start <= visible.end && visible.start <= end;
  };
  const hints = ownRun(coverage)
    .choices.filter(isVisible)
    .flatMap((choice) => hintsOf(document, choice));
  return hints.sort((a, b) => a.offset - b.offset);
}

function hintsOf({ scope, field }: ParsedDocument, choice: Choice): InlayHint[] {
  const { body } = scope.agents[choice.agent];
  if (choice.strategy === null || !body) return [];
  const pick = `picks ${showName(field.strategies[choice.strategy].name)}, adds ${formatValue(choice.trueGain)}`;
  const hints = [{ offset: body.start + 1, label: pick }];

  field.agents[choice.agent].strategies.forEach((strategy, position) => {
    if (field.strategies[strategy].shared) return;
    const mark = strategy === choice.strategy ? '✓ ' : '';
    hints.push({
      offset: scope.strategies[strategy].end,
      label: `${mark}gain ${formatValue(choice.gains[position])}`,
    });
  });
  return hints;
}
