import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import { formatCount } from '../../text/numbers.js';
import { enforceImportLimit } from '../common/limits.js';
import { excerpt } from '../common/names.js';
import { syntaxError } from '../common/source.js';
import { forEachLine } from '../content/lines.js';
import { addNeighborLists, type NeighborList } from './adjacency.js';
import type { GraphCollector } from './collector.js';

/** The number of nodes, alone or as `0 49 columbus POLYID`. */
const HEADER = /^(?:(\d+)|0\s+(\d+)(?:\s+\S+){0,8})$/;

/** Reads the neighbor lists of GeoDa, PySAL and spdep: for each node, a line `ID COUNT` and one of its neighbors. */
export function readGal(text: string, graph: GraphCollector): void {
  addNeighborLists(listsIn(text), graph);
  graph.report.note('Read the file as GAL: each node, the number of its neighbors, and then those.');
}

/** Its lines could each be an edge, so the whole text must add up. */
export function isGal(start: string, text: string): boolean {
  if (!HEADER.test(start.split('\n', 1)[0].trim())) return false;
  try {
    const lists = listsIn(text);
    const names = new Set(lists.map(({ name }) => name));
    return (
      names.size === lists.length &&
      lists.some(({ neighbors }) => neighbors.length > 0) &&
      lists.every(({ neighbors }) => neighbors.every(([name]) => names.has(name)))
    );
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function listsIn(text: string): NeighborList[] {
  const lists: NeighborList[] = [];
  let announced: number | undefined;
  let waiting: { name: string; count: number; line: number } | undefined;
  let edges = 0;
  forEachLine(text, (content, line) => {
    enforceImportLimit('characters in one row or name', content.length, line);
    const words = content.split(/\s+/);
    if (announced === undefined) {
      const header = HEADER.exec(content);
      if (!header) throw syntaxError('A GAL file starts with the number of its nodes.', line);
      announced = Number(header[1] ?? header[2]);
    } else if (waiting) {
      const { name, count } = waiting;
      if (words.length !== count) {
        throw syntaxError(
          `Expected the ${formatCount(count, 'neighbor')} of ${excerpt(name)}, but found ${words.length}.`,
          line,
        );
      }
      enforceImportLimit('edges, repeats included', (edges += count), line);
      lists.push({ name, line, neighbors: words.map((word) => [word]) });
      waiting = undefined;
    } else {
      if (!/^\S+\s+\d+$/.test(content)) {
        throw syntaxError('Expected a node and the number of its neighbors.', line);
      }
      enforceLimit('agents', lists.length + 1, { line });
      const [name, count] = [words[0], Number(words[1])];
      if (count > 0) waiting = { name, count, line };
      else lists.push({ name, line, neighbors: [] });
    }
  });
  if (waiting) {
    throw syntaxError(`The file ends before the neighbors of ${excerpt(waiting.name)}.`, waiting.line);
  }
  if (lists.length === announced) return lists;
  throw new InputError(
    'syntax',
    `The file announces ${formatCount(announced ?? 0, 'node')}, but lists ${lists.length}.`,
  );
}
