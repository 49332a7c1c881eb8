import { judgeCoverage } from '../../coverage/requirements.js';
import type { CoverageReport, Tally } from '../../coverage/results.js';
import { describeUnseen, formatAmount, formatTally, zoneName } from '../../coverage/wording.js';
import type { Field } from '../../model/network.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import { printMessage } from '../io.js';
import type { LoadedFile } from '../load.js';
import { formatTable } from '../table.js';

/** Each named zone's share, and the ground that is left out. */
export function formatCoverageReport({ whole, zones, unseen }: CoverageReport, field: Field): string {
  const isArea = OBJECTIVE_TRAITS[field.objective].scoresGround;
  const row = (name: string, tally: Tally): string[] => [
    name,
    formatAmount(tally.total, field),
    formatTally(tally),
  ];
  const rows = zones.map((tally) => row(zoneName(field, tally.zone), tally));
  if (whole) rows.push(row(isArea ? 'All ground' : 'All targets', whole));
  const table = formatTable(
    [
      { title: 'Zone' },
      { title: isArea ? 'Area' : 'Weight', align: 'right' },
      { title: 'Covered', align: 'right' },
    ],
    rows,
  );
  return [table, describeUnseen(field, unseen, unseen.length)].filter(Boolean).join('\n\n');
}

/** Only `check` fails on an unmet requirement. */
export function warnOfCoverage(file: string, loaded: LoadedFile, report: CoverageReport): void {
  judgeCoverage(loaded.network, report).forEach(({ isMet, code, message }, index) => {
    if (!isMet) {
      printMessage({ file, ...loaded.coverageRequirements[index], severity: 'warning', code, message });
    }
  });
}
