import { formatInteger, formatRatio, formatValue } from '../text/numbers.js';
import type { Design, DesignSummary } from './results.js';

export interface ComparedFigure {
  readonly label: string;
  readonly before: string;
  readonly after: string;
}

/**
 * The guarantee is the certified one, which holds for every objective. A file without strategies has no
 * coverage.
 */
export function compareDesign({ before, after }: Design): ComparedFigure[] {
  const row = (label: string, show: (summary: DesignSummary) => string): ComparedFigure => ({
    label,
    before: show(before),
    after: show(after),
  });
  const hasMeans = before.expected !== undefined && after.expected !== undefined;
  return [
    row('Guarantee', ({ guarantee }) => formatRatio(guarantee.lower, 'down')),
    before.localGuarantee !== undefined &&
      row('Local guarantee', (each) => formatRatio(each.localGuarantee ?? 0, 'down')),
    before.coverage !== undefined && row('Coverage', ({ coverage = 0 }) => formatValue(coverage)),
    hasMeans && row('Mean over trials', ({ expected }) => formatValue(expected?.mean ?? 0)),
    row('Links', ({ links }) => formatInteger(links)),
    row('Rounds', ({ rounds }) => formatInteger(rounds)),
  ].filter((figure) => figure !== false);
}
