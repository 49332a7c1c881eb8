import { formatInteger, formatRatio, formatValue } from '../text/numbers.js';
import type { Design, DesignSummary } from './results.js';

export interface ComparedFigure {
  readonly label: string;
  readonly before: string;
  readonly after: string;
}

/** The guarantee is the certified one, which holds for every objective. A file without strategies has no coverage. */
export function compareDesign({ before, after }: Design): ComparedFigure[] {
  const row = (label: string, show: (summary: DesignSummary) => string): ComparedFigure => ({
    label,
    before: show(before),
    after: show(after),
  });
  const coverage = row('Coverage', (summary) => formatValue(summary.coverage ?? 0));
  return [
    row('Guarantee', ({ guarantee }) => formatRatio(guarantee.lower, 'down')),
    ...(before.coverage === undefined ? [] : [coverage]),
    row('Links', ({ links }) => formatInteger(links)),
    row('Rounds', ({ rounds }) => formatInteger(rounds)),
  ];
}
