import { InputError } from '../../model/errors.js';
import { featureRows, type Feature, type FeatureSet } from '../features/features.js';
import { mapFeatures, withoutHidden, type MapOptions } from '../features/maps.js';
import { isPlanFeature } from '../plan/roles.js';
import type { ImportReport } from '../common/report.js';
import type { Source } from '../common/source.js';
import { rowsOf } from '../table/open-rows.js';
import type { Row } from '../table/rows.js';
import type { SheetRequest } from '../table/sheets.js';
import { Table } from '../table/table.js';
import type { CoordinateOptions, Positions } from './pair-positions.js';
import { findPositions, type PlaceRequests } from './position-columns.js';
import { degreesIfTheyFit } from './system.js';

/** A table of places, whatever file it came from. */
export interface PlaceTable {
  readonly source: Source;
  readonly table: Table;
  readonly positions: Positions;
  /** The walls, obstacles, zones and region that an export put beside its sites. */
  readonly plan?: FeatureSet;
}

export interface PlaceSearch extends CoordinateOptions, MapOptions {
  readonly sheet: SheetRequest;
  requestsFor(table: Table): PlaceRequests;
}

const WANTED = 'list of places. Save them as CSV, .xlsx, GeoJSON, KML or GPX';

export async function openPlaces(
  source: Source,
  search: PlaceSearch,
  report: ImportReport,
): Promise<PlaceTable> {
  const positionsIn = (table: Table): Positions => findPositions(table, search.requestsFor(table), search);
  const map = await mapFeatures(source, search, report);
  if (!map) {
    const table = new Table(
      rowsOf(source, { ...search.sheet, fits: (rows) => positionsIn(new Table(rows)) }, WANTED, report),
    );
    return { source, table, positions: positionsIn(table) };
  }

  const isHidden = ({ layer = '' }: Feature): boolean | undefined =>
    map.hiddenLayers?.has(layer.toLowerCase());
  const shown = withoutHidden(map.features, isHidden, source, report);
  const places = shown.filter((feature) => !isPlanFeature(feature));
  if (places.length === 0) throw new InputError('empty', 'The file holds no places.');
  const table = new Table(featureRows(places));
  const { x, longitude, position } = search.requestsFor(table);
  const isTold = (x.named ?? longitude.named ?? position.named) !== undefined;
  const hasGeometry = places.some(
    ({ shapes }) => shapes && Object.values(shapes).some((parts) => parts.length > 0),
  );
  const plan = places.length < shown.length ? { ...map, features: shown.filter(isPlanFeature) } : undefined;
  return {
    source,
    table,
    plan,
    positions: isTold || !hasGeometry ? positionsIn(table) : geometryPositions(table, map),
  };
}

/** An area that states its own longitude and latitude, as our footprints do, stands there. */
function geometryPositions(table: Table, { system }: FeatureSet): Positions {
  const stated = ['longitude', 'latitude'].flatMap((key) =>
    table.columns.all.filter(({ title }) => title === key),
  );
  const centerOf = ({ cells }: Row): number[] => stated.map(({ index }) => Number(cells[index] || NaN));
  const columns = stated.length === 2 && system?.kind !== 'projected' ? stated : [];
  return {
    columns,
    description: 'from their geometry',
    systemOf: (points) => system ?? degreesIfTheyFit(points),
    read(row) {
      const [x, y] = columns.length > 0 && row.shapes?.points.length === 0 ? centerOf(row) : [];
      return Number.isFinite(x + y) ? { x, y } : row.shapes;
    },
  };
}
