import { withLinks } from '../../model/linked.js';
import type { SetStrategy } from '../../model/network.js';
import { formatCount, formatInteger } from '../../text/numbers.js';
import { findPairColumns, readPairs, type PairColumns } from './pairs.js';
import { Reach, type DistancesOptions, type ReachingSite } from './reach.js';
import { looksLong, looksWide, wideTable } from './wide-table.js';
import { readWide } from './wide.js';
import { MATRIX_SIDES } from '../request/options.js';
import type { ImportReport } from '../common/report.js';
import type { ImportedNetwork } from '../request/request.js';
import { NO_LINKS_NOTE, requiredAgentCount, requiredRadius, sharingAgents } from '../sites/options.js';
import { ImportError, lineWord, type Source } from '../common/source.js';
import { rowsOf } from '../table/open-rows.js';
import type { Rows } from '../table/rows.js';
import { Table } from '../table/table.js';
import type { Quantity } from '../table/units.js';

/** Makes a shared `set` strategy of each site in a table of distances or times. */
export function importDistances(
  source: Source,
  options: DistancesOptions,
  report: ImportReport,
): ImportedNetwork {
  const radius = requiredRadius(options.radius);
  const agentCount = requiredAgentCount(options.agents);
  const fits = (rows: Rows): unknown =>
    options.sitesIn ? looksWide(wideTable(rows)) : findPairColumns(new Table(rows), radius, options);
  const rows = rowsOf(
    source,
    { option: 'sheet', named: options.sheet, fits },
    'table of distances. Save it as CSV',
    report,
  );
  const reach = new Reach(lineWord(source));
  if (options.sitesIn) readWide(wideTable(rows), radius, options, reach, report);
  else readPairs(...pairTable(rows, radius, options), radius, options, reach, report);

  const strategies = Array.from(reach.sites, ([name, site]) => setOf(name, site, options));
  const free = [...strategies.keys()].filter((site) => !strategies[site].fixed);
  const targets = Array.from(reach.targets, ([name, { weight = 1 }]) => ({ name, weight }));
  const agents = sharingAgents(agentCount, free);
  report.notes.unshift(
    `Read ${formatCount(strategies.length, 'site')} and ${formatCount(targets.length, 'target')}.`,
  );
  report.note(
    ...reach.blanks.notes(
      'Took',
      'missing or infinite distance as out of reach',
      'missing or infinite distances as out of reach',
    ),
  );
  if (options.fixed !== undefined) {
    report.note(`Made ${formatCount(strategies.length - free.length, 'site')} fixed.`);
  }
  if (reach.repeats > 0) {
    report.note(`Merged ${formatCount(reach.repeats, 'repeated pair')} of a site and a target.`);
  }
  const uncovered = targets.length - new Set(strategies.flatMap((set) => set.covers)).size;
  if (uncovered > 0) {
    report.note(`No site is within the radius of ${formatInteger(uncovered)} of the targets.`);
  }
  if (agents.length > 1) report.note(NO_LINKS_NOTE);

  return {
    network: withLinks(
      { agents, strategies, targets, objective: 'targets', overlap: options.fade ? 'best' : undefined },
      [],
    ),
    remark: `A site covers what lies within ${options.radius}.`,
  };
}

/** A matrix has no such columns, and nothing in it says which side the sites are on. */
function pairTable(rows: Rows, radius: Quantity, options: DistancesOptions): [Table, PairColumns] {
  const table = new Table(rows);
  try {
    return [table, findPairColumns(table, radius, options)];
  } catch (error) {
    if (
      !(error instanceof ImportError) ||
      (options.target ?? options.distance) !== undefined ||
      error.remedy?.option === 'distance' ||
      looksLong(table) ||
      !looksWide(wideTable(rows))
    ) {
      throw error;
    }
    const otherwise = table.columns.all.length === 3 && table.hasHeader ? error.remedy : undefined;
    const remedy = {
      option: 'sitesIn',
      purpose: 'say whether the sites are its rows or its columns',
      choices: MATRIX_SIDES,
      otherwise,
    };
    throw new ImportError('missing-column', 'This looks like a matrix of distances.', error.place, remedy);
  }
}

function setOf(name: string, { shares, isFixed }: ReachingSite, { fade }: DistancesOptions): SetStrategy {
  const covers = [...shares.keys()].sort((a, b) => a - b);
  const strengths = fade
    ? covers.map((target) => Number((1 - (shares.get(target) ?? 1)).toFixed(12)))
    : undefined;
  return { kind: 'set', name, shared: true, fixed: isFixed, covers, strengths };
}
