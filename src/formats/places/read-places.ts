import { InputError } from '../../model/errors.js';
import { enforceLimit, type Limited } from '../../model/limits.js';
import type { Point } from '../../model/network.js';
import { formatCount } from '../../text/numbers.js';
import { centroidOf, type Shapes } from '../features/shapes.js';
import { excerpt } from '../common/names.js';
import { Tally, type ImportReport } from '../common/report.js';
import { lineWord } from '../common/source.js';
import { candidatesFor, type ColumnRequest, type TableColumn } from '../table/columns.js';
import { NumberReader, type NumberOptions } from '../table/number-reader.js';
import { isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import type { Row } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { Totals } from '../table/totals.js';
import { isAmount } from '../table/units.js';
import { settleIncomplete, strayZeros, type Incomplete } from './incomplete.js';
import type { PlaceTable } from './place-table.js';
import type { Located, Spot } from './system.js';

export interface ReadPlaces<Details> extends Located {
  readonly spots: readonly (Spot & Details & { readonly name: string })[];
  /** The columns with values that nothing was read from. */
  readonly unused: readonly TableColumn[];
}

/** What sets sites and targets apart. */
export interface PlaceKind<Details> extends NumberOptions {
  readonly noun: 'site' | 'target';
  readonly limit: Limited;
  readonly names: ColumnRequest;
  readonly skipIncomplete?: boolean;
  /** The columns that `readDetails` takes numbers from. */
  readonly amounts: readonly (TableColumn | undefined)[];
  /** The other columns that it uses. */
  readonly labels?: readonly (TableColumn | undefined)[];
  /** In place of the column of names. */
  readonly nameOf?: (row: Row) => string;
  /** A row that fails this counts as having no position. */
  readonly isPlace?: (row: Row) => boolean;
  /** `count` is the number of points that the row has. */
  readDetails(row: Row, numbers: NumberReader, count: number): Details;
}

export function readPlaces<Details>(
  { source, table, positions }: PlaceTable,
  kind: PlaceKind<Details>,
  report: ImportReport,
): ReadPlaces<Details> {
  const used = [...positions.columns, ...kind.amounts, ...(kind.labels ?? [])];
  const names = kind.nameOf ? undefined : findNameColumn(table, kind.names, used);
  const numbers = new NumberReader(table, [...positions.columns, ...kind.amounts], kind);
  const [unnamed, areas, lines] = Array.from({ length: 3 }, () => new Tally(lineWord(source)));
  const read: ReadPlaces<Details>['spots'][number][] = [];
  const incomplete: Incomplete[] = [];
  const totals = new Totals(positions.columns);

  function pointsOf(position: Shapes | Point, line: number): Point[] {
    if ('x' in position) return [position];
    const centroid = position.points.length === 0 && centroidOf(position.polygons);
    if (centroid) areas.add(line);
    return centroid ? [centroid] : position.points;
  }

  table.forEachRow((row) => {
    const { line, cells } = row;
    const hasPosition = positions.columns.some(({ index }) => isAmount(cells[index]));
    if (hasPosition && totals.judge(row) === 'total' && read.length > 1) {
      throw new InputError('total-row', 'This row is a total of the rows above. Delete it.', { line });
    }
    const name = kind.nameOf?.(row) ?? (names && cells[names.index]);
    const position = kind.isPlace?.(row) === false ? undefined : positions.read(row, numbers);
    const points = position ? pointsOf(position, line) : [];
    if (points.length === 0) {
      if (position && 'lines' in position && position.lines.length > 0) lines.add(line);
      else incomplete.push({ line, name });
    }
    for (const { x, y } of points) {
      enforceLimit(kind.limit, read.length + 1, { line });
      if (names && !name) unnamed.add(line);
      read.push({
        name: name || `${kind.noun}${read.length + 1}`,
        x,
        y,
        line,
        ...kind.readDetails(row, numbers, points.length),
      });
    }
  });

  if (read.length === 0) {
    throw new InputError(
      'empty',
      `The file gives no ${kind.noun} a position${lines.count ? ': it holds only lines' : ''}.`,
    );
  }
  const zeros = strayZeros(read, positions.systemOf(read.filter(({ x, y }) => x !== 0 || y !== 0)));
  const spots = read.filter((spot) => !zeros.has(spot));
  const naming = names ? `, named by ${excerpt(names.title)}` : '';
  report.note(
    `Read ${formatCount(spots.length, kind.noun)} ${positions.description}${naming || (kind.nameOf ? '' : ', numbered in order')}.`,
  );
  settleIncomplete(source, incomplete, [...zeros], kind.skipIncomplete, report);
  report.note(...unnamed.notes('Numbered', `${kind.noun} without a name`, `${kind.noun}s without a name`));
  const commented = spots.find(({ name }) => /^#\p{L}/u.test(name));
  if (commented && table.separator) {
    report.warn(`Read ${excerpt(commented.name)} as a ${kind.noun}. A comment needs a space after its #.`);
  }
  for (const message of [
    ...(positions.doubts ?? []),
    ...areas.notes('Took the centroid of', 'polygon'),
    ...lines.notes('Left out', 'line feature'),
  ]) {
    report.warn(message);
  }
  return {
    source,
    spots,
    system: positions.systemOf(spots),
    unused: table.account([...used, names], report),
  };
}

/** A name only labels, so the likeliest column will do: one of names, of ids, or of any text. */
function findNameColumn(
  table: Table,
  request: ColumnRequest,
  taken: readonly unknown[],
): TableColumn | undefined {
  if (request.named !== undefined) return table.columns.find(request);
  const { sample } = table;
  const free = table.columns.all.filter(
    (column) => !taken.includes(column) && sample.some((row) => row.cells[column.index]),
  );
  const usual = [ROLES.name, ROLES.id].flatMap((role) => {
    const rank = ({ key }: TableColumn): number => role.headers.indexOf(key);
    return candidatesFor(role, free).sort((a, b) => rank(a) - rank(b));
  });
  const cellsOf = ({ index }: TableColumn): string[] => sample.map((row) => row.cells[index] ?? '');
  const isDistinct = (column: TableColumn): boolean => new Set(cellsOf(column)).size === sample.length;
  // `state_name` is a worse name than `id`, and only its repeats show that.
  const plain = usual.find(({ key }) => key === 'name');
  const text = free.filter((column) => !cellsOf(column).some(isNumeral));
  return plain ?? usual.find(isDistinct) ?? usual[0] ?? text.find(isDistinct);
}
