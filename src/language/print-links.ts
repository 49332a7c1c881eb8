import { createDag, type Dag, type Link } from '../model/dag.js';

const LINE_WIDTH = 100;
const SMALLEST_CLIQUE = 3;

/** `head` and then the items, going on after a comma where the line is full. */
export function wrapList(head: string, items: readonly string[], indent = ''): string[] {
  const lines: string[] = [];
  let line = `${indent}${head}`;
  items.forEach((item, index) => {
    if (index > 0 && line.length + item.length + 2 > LINE_WIDTH) {
      lines.push(line);
      line = `${indent} `;
    }
    line += index < items.length - 1 ? ` ${item},` : ` ${item}`;
  });
  lines.push(line);
  return lines;
}

/** Lines that state the links, which must be acyclic. `names` are quoted already. */
export function printLinks(names: readonly string[], links: readonly Link[]): string[] {
  const dag = createDag(names.length, links);
  const nameOf = (agent: number): string => names[agent];
  const cliques = dag.order
    .map((agent) => separateCliqueFrom(agent, dag))
    .filter((clique) => clique !== undefined);
  const inClique = new Set(cliques.flat());
  const lists = dag.seenBy.flatMap((viewers, agent) => {
    if (viewers.length === 0 || inClique.has(agent)) return [];
    return wrapList(`${names[agent]} ->`, viewers.map(nameOf));
  });
  return [...cliques.flatMap((clique) => wrapList('clique', clique.map(nameOf))), ...lists];
}

/** The clique that `first` leads, in order, if no other link touches its agents. */
function separateCliqueFrom(first: number, dag: Dag): number[] | undefined {
  const size = dag.seenBy[first].length + 1;
  if (size < SMALLEST_CLIQUE || dag.sees[first].length > 0) return undefined;
  const members = new Set([first, ...dag.seenBy[first]]);
  const isMember = (agent: number): boolean => members.has(agent);
  for (const agent of members) {
    const [seen, viewers] = [dag.sees[agent], dag.seenBy[agent]];
    if (seen.length + viewers.length !== size - 1) return undefined;
    if (!seen.every(isMember) || !viewers.every(isMember)) return undefined;
  }
  return [...members].sort((a, b) => dag.round[a] - dag.round[b]);
}
