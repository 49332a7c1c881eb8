import { excerpt } from '../names.js';
import { inSource, type Source } from '../source.js';
import type { Column } from '../table/columns.js';
import { isRadius, type Length } from '../table/length.js';
import { cellError, type NumberOptions, type NumberReader } from '../table/number-reader.js';
import { ROLES } from '../table/roles.js';
import type { Row } from '../table/rows.js';
import { filledCell, Table } from '../table/table.js';
import { requiredRadius, weightNote } from './options.js';
import { readPlaces, type Places } from './places.js';
import { findPositionColumns, type PlaceField, type PlaceRequests } from './position-columns.js';

type TargetField = `target${Capitalize<PlaceField>}`;

/** `name`, `x`, `y`, `longitude` and `latitude` name the sites' columns, and `targetName` and so on the targets'. */
export interface SitesOptions
  extends NumberOptions, Readonly<Partial<Record<PlaceField | TargetField, string>>> {
  /** Of every disk: 500, "500m" or "2km". Without it, the table needs a column of radii. */
  readonly radius?: string | number;
  readonly radiusColumn?: string;
  /** The column that groups the rows into agents. */
  readonly agent?: string;
  /** This many agents share all sites. */
  readonly agents?: number;
  /** A second table, of what there is to cover. */
  readonly targets?: Source;
  /** The column of the targets' weights. */
  readonly weight?: string;
}

export type Sites = Places<{ readonly radius: Length; readonly group?: string }>;
export type Targets = Places<{ readonly weight: number }>;

const TARGET_OPTIONS: Readonly<Record<PlaceField, TargetField>> = {
  name: 'targetName',
  x: 'targetX',
  y: 'targetY',
  longitude: 'targetLongitude',
  latitude: 'targetLatitude',
};

export function readSites(source: Source, options: SitesOptions): Sites {
  const table = new Table(source);
  const requests = placeRequests((field) => [field, options[field]]);
  // A file that is no table of positions should hear that before it is asked for a radius.
  findPositionColumns(table, requests);
  const groups = table.columns.find({ role: ROLES.agent, option: 'agent', named: options.agent });
  const radiusRequest = { role: ROLES.radius, option: 'radiusColumn', named: options.radiusColumn };
  const radii = options.radius === undefined ? table.columns.find(radiusRequest) : undefined;
  const radiusOf = radiusReader(radii, options);

  const sites = readPlaces(source, table, {
    noun: 'site',
    limit: groups || options.agents !== undefined ? 'strategies' : 'agents',
    requests,
    decimal: options.decimal,
    amounts: radii,
    groups,
    readDetails: (row, numbers) => ({
      radius: radiusOf(row, numbers),
      group: groups && filledCell(row, groups),
    }),
  });
  if (radii) sites.notes.push(`Took the radii from ${excerpt(radii.title)}.`);
  return sites;
}

export function readTargets(source: Source, options: SitesOptions): Targets {
  return inSource(source, () => {
    const table = new Table(source);
    const weights = table.columns.find({ role: ROLES.weight, option: 'weight', named: options.weight });
    // The two tables often come from one source, so a header given for the sites serves here too.
    const inherited = (named?: string): string | undefined =>
      named !== undefined && table.columns.called(named).length > 0 ? named : undefined;
    const targets = readPlaces(source, table, {
      noun: 'target',
      limit: 'targets',
      requests: placeRequests((field) => [
        TARGET_OPTIONS[field],
        options[TARGET_OPTIONS[field]] ?? inherited(options[field]),
      ]),
      decimal: options.decimal,
      amounts: weights,
      readDetails: (row, numbers) => ({ weight: numbers.weight(row, weights) }),
    });
    targets.notes.push(weightNote(weights));
    return targets;
  });
}

function radiusReader(
  radii: Column | undefined,
  options: SitesOptions,
): (row: Row, numbers: NumberReader) => Length {
  if (!radii) {
    const common = requiredRadius(options.radius);
    return () => common;
  }
  return (row, numbers) => {
    const radius = numbers.length(row, radii);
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
  };
}
