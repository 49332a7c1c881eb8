import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import { formatCount, formatInteger } from '../../text/numbers.js';
import { excerpt } from '../common/names.js';
import { forEachLine } from '../content/lines.js';
import { Tally } from '../common/report.js';
import { syntaxError } from '../common/source.js';
import { GraphCollector } from './collector.js';

/** Reads `p edge NODES EDGES`, then `e FROM TO` for an undirected edge or `a FROM TO` for a directed one. */
export function readDimacs(text: string, graph = new GraphCollector()): GraphCollector {
  const skipped = new Tally();
  let announcedEdges: number | undefined;

  forEachLine(text, (content, line) => {
    if (/^[c#%]/i.test(content)) return;
    const [word, ...fields] = content.split(/\s+/, 5);
    const kind = word.toLowerCase();
    if (kind === 'p') {
      if (announcedEdges !== undefined) throw syntaxError('This is a second "p" line.', line);
      announcedEdges = readProblem(graph, fields, line);
    } else if (kind === 'e' || kind === 'a') {
      if (announcedEdges === undefined) throw syntaxError('An edge stands before the "p edge" line.', line);
      const [from, to] = [fields[0], fields[1]].map((field) => nodeOf(graph, field, line));
      graph.addEdge({ from, to, directed: kind === 'a', line }, fields[2] ? [['weight', fields[2]]] : []);
    } else if (kind === 'v' && fields.length === 3 && isCount(fields[0])) {
      graph.describeNode(nodeOf(graph, fields[0], line), [['pos', `${fields[1]},${fields[2]}`]], line);
    } else if (/^[ndvx]$/.test(kind)) {
      skipped.add(line);
    } else {
      throw syntaxError(`A DIMACS line starts with c, p or e, not ${excerpt(word)}.`, line);
    }
  });

  if (announcedEdges === undefined) throw new InputError('syntax', 'The "p edge" line is missing.');
  graph.report.note(
    ...skipped.notes('Skipped', 'line of weights or parameters', 'lines of weights or parameters'),
  );
  // Files differ on whether an edge that goes both ways counts once or twice.
  if (![graph.listedEdges, 2 * graph.listedEdges, graph.edges.length].includes(announcedEdges)) {
    const announced = formatCount(announcedEdges, 'edge');
    graph.report.note(
      `The "p" line announces ${announced}, but the file lists ${formatInteger(graph.listedEdges)}.`,
    );
  }
  return graph;
}

/** Adds all nodes, so that isolated ones are kept, and gives the number of edges announced. */
function readProblem(graph: GraphCollector, [, nodes, edges]: string[], line: number): number {
  if (!isCount(nodes) || !isCount(edges)) {
    throw syntaxError('Expected "p edge", the number of nodes and the number of edges.', line);
  }
  enforceLimit('agents', Number(nodes), { line });
  for (let node = 1; node <= Number(nodes); node++) graph.node(String(node), line);
  return Number(edges);
}

function nodeOf(graph: GraphCollector, field: string | undefined, line: number): number {
  if (!isCount(field)) throw syntaxError('An edge needs the numbers of two nodes.', line);
  if (Number(field) < 1 || Number(field) > graph.ids.length) {
    const message = `There is no node ${excerpt(field)}: they are numbered from 1 to ${graph.ids.length}.`;
    throw new InputError('unknown-node', message, { line });
  }
  return Number(field) - 1;
}

function isCount(field: string | undefined): field is string {
  return field !== undefined && /^\d+$/.test(field);
}
