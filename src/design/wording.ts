import type { Promises } from '../local/promises.js';
import { formatInteger, formatRatio, formatValue } from '../text/numbers.js';
import type { Design, DesignSummary } from './results.js';

export interface ComparedFigure {
  readonly label: string;
  readonly before: string;
  readonly after: string;
}

/** A file without strategies has no coverage. */
export function compareDesign({ before, after, static: staticPicks }: Design): ComparedFigure[] {
  const row = (label: string, show: (summary: DesignSummary) => string): ComparedFigure => ({
    label,
    before: show(before),
    after: show(after),
  });
  const hasMeans = before.expected !== undefined && after.expected !== undefined;
  return [
    row('Guarantee', (summary) => formatPromised(promisedBy(summary).lower)),
    before.localGuarantee !== undefined &&
      row('Local guarantee', (summary) => formatPromised(promisedBy(summary).local)),
    before.coverage !== undefined && row('Coverage', ({ coverage = 0 }) => formatValue(coverage)),
    hasMeans && row('Mean over trials', ({ expected }) => formatValue(expected?.mean ?? 0)),
    staticPicks !== undefined && row('Mean of static picks', () => formatValue(staticPicks.mean)),
    row('Links', ({ links }) => formatInteger(links)),
    row('Rounds', ({ rounds }) => formatInteger(rounds)),
  ].filter((figure) => figure !== false);
}

/** The guarantees that hold for the file's own protocol and defaults. */
export function promisedBy({ promises, guarantee, localGuarantee }: DesignSummary): Promises {
  return promises ?? { lower: guarantee.lower, local: localGuarantee ?? null };
}

function formatPromised(share: number | null): string {
  return share === null ? 'none' : formatRatio(share, 'down');
}

/** The note on static picks leads a result, where there is one. The others follow its figures. */
export function arrangeNotes({ notes, payoff }: Design): { lead: string[]; rest: string[] } {
  const count = payoff ? 1 : 0;
  return { lead: notes.slice(0, count), rest: notes.slice(count) };
}
