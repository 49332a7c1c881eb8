import { InputError } from '../../model/errors.js';
import { Columns, fitsRole, type TableColumn } from '../table/columns.js';
import { isNumeral } from '../table/numerals.js';
import { ROLES } from '../table/roles.js';
import { withRowNames, type Row, type Rows } from '../table/rows.js';
import { commonest } from '../table/separator.js';
import { type EdgeListOptions, findEdgeHeader, endColumns } from './edge-header.js';

/** Which cells of a row make its edge. */
export interface EdgeLayout {
  readonly header?: Row;
  readonly columns: Columns;
  readonly from: number;
  readonly to: number;
  /** Gephi's column that says `Directed` or `Undirected`. */
  readonly type?: number;
  /** The first column only numbers the rows. */
  readonly hasRowNumbers: boolean;
}

/** Unlike other tables, an edge list may be all words, so only known words or numbers show a header. */
export function findEdgeLayout(rows: Rows, options: EdgeListOptions): EdgeLayout {
  const content = rows.sample.filter((row) => !row.isComment);
  const width = Math.max(2, commonest(content.map((row) => row.cells.length)));
  const found = rows.header ?? findEdgeHeader(rows.sample, content, options);
  const body = content.filter((row) => row.line > (found?.line ?? 0));
  const header = found && withRowNames(found, body, rows.separator === ' ' && isPrintedFrame(body));
  const columns = new Columns(
    header?.cells ?? new Array<string>(width).fill(''),
    (header ?? content.at(0))?.line ?? 1,
  );

  const ends = (['from', 'to'] as const).map((end) => endColumn(end, columns, options[end]));
  if (header && !ends.some(Boolean)) refusePlaces(columns, header);

  const hasRowNumbers = startsWithRowNumbers(header, columns, body);
  const isEmpty = ({ index }: TableColumn): boolean =>
    !header && body.every((row) => !row.cells[index]) && index === 0;
  const spare = columns.all
    .slice(hasRowNumbers ? 1 : 0)
    .filter((column) => !ends.includes(column) && !isEmpty(column));
  const [from, to] = ends.map((column) => column ?? spare.shift());
  if (!from || !to || from === to) {
    const message = 'Sources and targets need a column each.';
    throw from && to
      ? columns.error('missing-column', message, { role: ROLES.to, option: 'to' })
      : new InputError('missing-column', message);
  }
  return {
    header,
    columns,
    from: from.index,
    to: to.index,
    type: columns.called('type').at(0)?.index,
    hasRowNumbers,
  };
}

/** Whether a column says more of an edge than which one it is. */
export function isAttribute({ from, to, hasRowNumbers }: EdgeLayout, column: number): boolean {
  return column !== from && column !== to && !(column === 0 && hasRowNumbers);
}

function endColumn(end: 'from' | 'to', columns: Columns, named?: string): TableColumn | undefined {
  const request = { role: ROLES[end], option: end, named };
  if (named !== undefined) return columns.find(request);
  const usual = endColumns(end, columns.all);
  if (usual.length < 2) return usual[0];
  throw columns.error(
    'ambiguous-column',
    `More than one column could hold the ${request.role.holds}.`,
    request,
  );
}

/** As R and pandas print a frame: numbered rows, under a header that has no cell for the numbers. */
function isPrintedFrame(body: readonly Row[]): boolean {
  return body.every(
    ({ cells }, index) =>
      cells[0] === String(Number(body[0].cells[0]) + index) && !/^([{\d.+-]|$)/.test(cells[2] ?? ''),
  );
}

/** pandas and R write the rows' numbers under an empty header, or under one such as `id`. */
function startsWithRowNumbers(header: Row | undefined, columns: Columns, body: readonly Row[]): boolean {
  if (columns.all.length < 3) return false;
  if (header?.cells[0] === '') return true;
  const counts = body.every((row, index) => row.cells[0] === String(Number(body[0].cells[0]) + index));
  if (header) {
    return (
      /^(unnamed0|index|row|x|no|nr|edge|link|id|key)$/.test(columns.all[0].key) &&
      (counts || columns.all[0].key === 'id') &&
      !/^x$/.test(columns.all[0].title)
    );
  }
  return (
    counts &&
    body.length > 1 &&
    Number(body[0].cells[0]) <= 1 &&
    body.every(
      (row) =>
        row.cells.length > 2 &&
        !row.cells.slice(1, 3).some((cell) => isNumeral(cell) || cell.startsWith('{')),
    )
  );
}

function refusePlaces({ all }: Columns, { line }: Row): void {
  const has = (role: 'x' | 'y' | 'longitude' | 'latitude'): boolean =>
    all.some((column) => fitsRole(ROLES[role], column));
  if (all.length > 2 && ((has('x') && has('y')) || (has('longitude') && has('latitude')))) {
    throw new InputError(
      'unsupported',
      'This is a table of places, with no sources and targets. Use import sites.',
      { line },
    );
  }
}
