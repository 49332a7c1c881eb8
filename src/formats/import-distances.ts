import { createLinkGraph } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { enforceLimit } from '../model/limits.js';
import type { Network, SetStrategy, Target } from '../model/network.js';
import { formatCount, formatInteger } from '../text/numbers.js';
import { excerpt } from './names.js';
import { printWithinLimits } from './print-within-limits.js';
import {
  NO_LINKS_NOTE,
  requiredAgentCount,
  requiredRadius,
  sharingAgents,
  weightNote,
} from './sites/options.js';
import { baseName, inSource, type Imported, type Source } from './source.js';
import type { Column } from './table/columns.js';
import { inUnit, type Length } from './table/length.js';
import { cellError, NumberReader, type NumberOptions } from './table/number-reader.js';
import { ROLES } from './table/roles.js';
import { filledCell, Table } from './table/table.js';
import { Tally } from './tally.js';

/** `site`, `target`, `distance` and `weight` name columns. */
export interface DistancesOptions extends NumberOptions {
  readonly site?: string;
  readonly target?: string;
  readonly distance?: string;
  readonly weight?: string;
  /** A site covers the targets within this distance: 5000, "5000m" or "5km". Required. */
  readonly radius?: string | number;
  /** This many agents share all sites. Required. */
  readonly agents?: number;
}

interface DistanceColumns {
  readonly site: Column;
  readonly target: Column;
  readonly distance: Column;
  readonly weight?: Column;
}

interface Reach {
  /** For each site, the indexes of the targets within the radius, with repeats. */
  readonly sites: Map<string, number[]>;
  readonly targets: Map<string, Target & { readonly index: number; readonly line: number }>;
  readonly notes: string[];
}

/** Makes a shared `set` strategy of each site in a table with a row for each site and target. */
export function importDistances(source: Source, options: DistancesOptions = {}): Imported {
  return inSource(source, () => {
    const table = new Table(source);
    const columns = findColumns(table, options);
    const radius = requiredRadius(options.radius);
    const agentCount = requiredAgentCount(options.agents);
    const reach = readReach(table, columns, radius, options);

    const strategies = Array.from(reach.sites, ([name, covered]): SetStrategy => {
      return { kind: 'set', name, shared: true, covers: [...new Set(covered)].sort((a, b) => a - b) };
    });
    const network: Network = {
      agents: sharingAgents(agentCount, strategies.length),
      strategies,
      targets: Array.from(reach.targets.values(), ({ name, weight }) => ({ name, weight })),
      objective: 'targets',
      graph: createLinkGraph(agentCount, []),
    };
    const header = [`Imported from ${baseName(source)}. A site covers what lies within ${options.radius}.`];
    return { text: printWithinLimits(network, header), notes: notesOn(network, reach, columns) };
  });
}

function findColumns({ columns }: Table, options: DistancesOptions): DistanceColumns {
  const request = (option: keyof DistanceColumns) =>
    ({ role: ROLES[option], option, named: options[option] }) as const;
  const site = columns.require(request('site'));
  const target = columns.require(request('target'));
  const rest = columns.all.filter((column) => column !== site && column !== target);
  const weight = columns.find(request('weight'), rest);
  const distance = columns.require(request('distance'), rest);
  if (site === target) {
    throw columns.error('missing-column', 'Sites and targets need a column each.', request('target'));
  }
  return { site, target, distance, weight };
}

function readReach(table: Table, columns: DistanceColumns, radius: Length, options: NumberOptions): Reach {
  const { sites, targets }: Omit<Reach, 'notes'> = { sites: new Map(), targets: new Map() };
  const numbers = new NumberReader(table, [columns.distance, columns.weight], options);
  const farthest = inUnit(radius, columns.distance.unit);
  const unreachable = new Tally();

  table.forEachRow((row) => {
    const { line } = row;
    const [site, name] = [filledCell(row, columns.site), filledCell(row, columns.target)];
    const weight = numbers.weight(row, columns.weight);
    const target = targets.get(name) ?? { name, weight, index: targets.size, line };
    if (target.weight !== weight) {
      const message = `${excerpt(name)} weighs ${weight} here, but ${target.weight} on line ${target.line}.`;
      throw new InputError('weight', message, { line });
    }
    const covered = sites.get(site) ?? [];
    enforceLimit('targets', targets.set(name, target).size, { line });
    enforceLimit('strategies', sites.set(site, covered).size, { line });

    if (/^(inf|infinity|∞)$/i.test(row.cells[columns.distance.index] ?? '')) return unreachable.add(line);
    const distance = inUnit(numbers.length(row, columns.distance), columns.distance.unit);
    if (distance < 0) {
      throw cellError('distance', row, columns.distance, 'is negative, which no distance can be');
    }
    if (distance <= farthest) covered.push(target.index);
  });

  const notes = [...table.notes, ...unreachable.notes('Read', 'infinite distance')];
  if (radius.unit !== undefined && columns.distance.unit === undefined) {
    notes.push('Took distances without a unit to be in metres.');
  }
  return { sites, targets, notes };
}

function notesOn({ agents, strategies, targets }: Network, reach: Reach, columns: DistanceColumns): string[] {
  const counts = `${formatCount(strategies.length, 'site')} and ${formatCount(targets.length, 'target')}`;
  const notes = [`Read ${counts}, with distances from ${excerpt(columns.distance.title)}.`];
  notes.push(...reach.notes, weightNote(columns.weight));

  const pairs = [...reach.sites.values()];
  const repeats = pairs.reduce((sum, covered) => sum + covered.length - new Set(covered).size, 0);
  if (repeats > 0) notes.push(`Merged ${formatCount(repeats, 'repeated pair')} of a site and a target.`);
  const uncovered = targets.length - new Set(pairs.flat()).size;
  if (uncovered > 0) {
    notes.push(`No site is within the radius of ${formatInteger(uncovered)} of the targets.`);
  }
  if (agents.length > 1) notes.push(NO_LINKS_NOTE);
  return notes;
}
