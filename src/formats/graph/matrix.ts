import { InputError } from '../../model/errors.js';
import { Tally } from '../common/report.js';
import type { Rows } from '../table/rows.js';
import { isRemark } from './adjacency.js';
import type { GraphAttributes, GraphCollector } from './collector.js';
import type { Matrix } from './squares.js';

export interface MatrixTraits {
  readonly isBinary: boolean;
  readonly hasEmptyDiagonal: boolean;
  /** Wherever there is an edge there is one back, whatever its weight. */
  readonly isMutual: boolean;
  readonly isSymmetric: boolean;
  /** Its first two columns hold whole numbers, as an edge list's would. */
  readonly startsWithIds: boolean;
}

export function traitsOf({ values, names: { length: size } }: Matrix): MatrixTraits {
  const mirrored = (at: number): number => values[(at % size) * size + Math.floor(at / size)];
  return {
    isBinary: values.every((value) => value === 0 || value === 1),
    hasEmptyDiagonal: values.every((value, at) => value === 0 || at % (size + 1) !== 0),
    isMutual: values.every((value, at) => (value === 0) === (mirrored(at) === 0)),
    isSymmetric: values.every((value, at) => value === mirrored(at)),
    startsWithIds: values.every((value, at) => at % size > 1 || (Number.isInteger(value) && value >= 0)),
  };
}

export function addMatrix(matrix: Matrix, graph: GraphCollector): void {
  if (graph.rates.option === 'fails') {
    const message =
      'In a matrix of losses, 0 would be both a perfect link and none. Save it as an edge list.';
    throw new InputError('matrix', message);
  }
  const { names, lines, values } = matrix;
  const size = names.length;
  const { isMutual, isBinary } = traitsOf(matrix);
  const negative = new Tally();
  const weight = graph.rates.wanted ?? (isBinary ? undefined : 'weight');
  names.forEach((name, index) => graph.node(name, lines[index]));
  values.forEach((value, at) => {
    const [from, to] = [Math.floor(at / size), at % size];
    if (value === 0) return;
    const attributes: GraphAttributes = weight === undefined ? [] : [[weight, String(value)]];
    if (isMutual && from > to) return graph.addWayBack(from, to, attributes, lines[from]);
    if (value < 0 && from !== to) negative.add(lines[from]);
    graph.addEdge({ from, to, directed: !isMutual, line: lines[from] }, attributes);
  });

  const reading = isMutual
    ? 'a symmetric adjacency matrix'
    : 'an adjacency matrix, with edges from rows to columns';
  graph.report.note(`Read the file as ${reading}.`);
  for (const note of negative.notes('Took', 'negative entry as an edge', 'negative entries as edges')) {
    graph.report.warn(note);
  }
  if (
    !isBinary &&
    size > 2 &&
    graph.edges.length >= (size * (size - 1)) / (isMutual ? 2 : 1) &&
    !graph.rates.wanted
  ) {
    graph.report.warn(
      'Every pair has an entry, and so a link. If the entries are distances, use import distances.',
    );
  }
}

export function notSquare(rows: Rows): InputError {
  const line = rows.sample.find((row) => !isRemark(row))?.line ?? 1;
  const message =
    'An adjacency matrix is a square of numbers, with the same names on its rows and columns, and this is not. Save an incidence, bipartite or triangular matrix as an edge list.';
  return new InputError('matrix', message, { line });
}
