import { excerpt } from '../common/names.js';
import { targetOption } from '../request/options.js';
import { openPlaces, type PlaceTable } from '../places/place-table.js';
import type { PlaceField, PlaceRequests } from '../places/position-columns.js';
import { readPlaces, type ReadPlaces } from '../places/read-places.js';
import type { PlanOptions } from '../plan/read-plan.js';
import type { ImportReport } from '../common/report.js';
import { lineWord, type Source } from '../common/source.js';
import type { TableColumn } from '../table/columns.js';
import { cellError, type NumberReader } from '../table/number-reader.js';
import { ROLES } from '../table/roles.js';
import type { Row } from '../table/rows.js';
import { filledCell, type Table } from '../table/table.js';
import { isRadius, type Quantity } from '../table/units.js';
import { CameraColumns, type CameraOptions, type CameraView } from './cameras.js';
import { FixedRows } from './fixed.js';
import { reportWeights, requiredRadius } from './options.js';
import { OwnExport, type Strengths } from './own-export.js';

type ColumnOptions = Readonly<Partial<Record<PlaceField | `target${Capitalize<PlaceField>}`, string>>>;

/** IMPORTS says what each of them means. */
export interface SitesOptions extends PlanOptions, CameraOptions, ColumnOptions {
  readonly radius?: string | number;
  readonly radiusColumn?: string;
  readonly agent?: string;
  readonly agents?: number;
  readonly weight?: string;
  readonly fixed?: string;
  readonly fade?: boolean;
  readonly snap?: string | number;
  readonly sheet?: string;
  readonly targetSheet?: string;
}

export interface SiteDetails extends Strengths {
  readonly radius: Quantity;
  readonly group?: string;
  readonly isFixed?: boolean;
  readonly views?: readonly CameraView[];
}

export type Sites = ReadPlaces<SiteDetails> & { readonly file: PlaceTable };
export type Targets = ReadPlaces<{ readonly weight: number }>;

export async function readSites(source: Source, given: SitesOptions, report: ImportReport): Promise<Sites> {
  const requests = placeRequests((field) => [field, given[field]]);
  const file = await openPlaces(
    source,
    { ...given, sheet: { option: 'sheet', named: given.sheet }, requestsFor: () => requests },
    report,
  );
  const { table } = file;
  const own = OwnExport.in(table);
  const options = own?.completed(given) ?? given;
  const groups = table.columns.find({ role: ROLES.agent, option: 'agent', named: options.agent });
  const radiusRequest = { role: ROLES.radius, option: 'radiusColumn', named: options.radiusColumn };
  const radii = options.radius === undefined ? table.columns.find(radiusRequest) : undefined;
  const radiusOf = radiusReader(radii, options);
  const fixed = options.fixed === undefined ? undefined : new FixedRows(table, options.fixed);
  const cameras = new CameraColumns(table, options, lineWord(source));

  const sites = readPlaces(
    file,
    {
      ...options,
      noun: 'site',
      limit: groups || options.agents !== undefined ? 'strategies' : 'agents',
      names: requests.name,
      nameOf: own && options.name === undefined ? (row) => own.nameOf(row) : undefined,
      isPlace: (row) => !own || !radii || Boolean(row.cells[radii.index]),
      amounts: [radii, ...cameras.columns],
      labels: [groups, fixed?.column, ...(own?.columns ?? [])],
      readDetails(row, numbers): SiteDetails {
        const isFixed = fixed?.holds(row);
        const group = groups && !isFixed ? filledCell(row, groups) : undefined;
        return {
          radius: radiusOf(row, numbers),
          group,
          isFixed,
          views: cameras.read(row, numbers),
          ...own?.strengthsOf(row, numbers),
        };
      },
    },
    report,
  );
  fixed?.refuseUnusedValue();
  if (radii) report.note(`Took the radii from ${excerpt(radii.title)}.`);
  cameras.account(sites.unused, report);
  return { ...sites, file };
}

export async function readTargets(
  source: Source,
  options: SitesOptions,
  report: ImportReport,
): Promise<Targets> {
  // The two tables often come from one source, so a header given for the sites serves here too.
  const requestsFor = ({ columns }: Table): PlaceRequests =>
    placeRequests((field) => {
      const option = targetOption(field) as keyof ColumnOptions;
      const inherited = options[field];
      return [
        option,
        options[option] ??
          (inherited !== undefined && columns.called(inherited).length > 0 ? inherited : undefined),
      ];
    });
  const file = await openPlaces(
    source,
    { ...options, sheet: { option: 'targetSheet', named: options.targetSheet }, requestsFor },
    report,
  );
  const { table } = file;
  const weights = table.columns.find({ role: ROLES.weight, option: 'weight', named: options.weight });
  const targets = readPlaces(
    file,
    {
      ...options,
      noun: 'target',
      limit: 'targets',
      names: requestsFor(table).name,
      amounts: [weights],
      // The points of one feature share its weight.
      readDetails: (row, numbers, count) => ({ weight: weights ? numbers.weight(row, weights) / count : 1 }),
    },
    report,
  );
  reportWeights(table, weights, targets.unused, report);
  return targets;
}

function radiusReader(
  radii: TableColumn | undefined,
  options: SitesOptions,
): (row: Row, numbers: NumberReader) => Quantity {
  if (!radii) {
    const common = requiredRadius(options.radius);
    return () => common;
  }
  return (row, numbers) => {
    const radius = numbers.quantity(row, radii);
    if (!isRadius(radius.value)) {
      throw cellError('radius', row, radii, 'is too small for a radius, which must be above 0');
    }
    return radius;
  };
}

function placeRequests(optionFor: (field: PlaceField) => [option: string, named?: string]): PlaceRequests {
  const request = (field: PlaceField): PlaceRequests[PlaceField] => {
    const [option, named] = optionFor(field);
    return { role: ROLES[field], option, named };
  };
  return {
    name: request('name'),
    x: request('x'),
    y: request('y'),
    longitude: request('longitude'),
    latitude: request('latitude'),
    position: request('position'),
  };
}
