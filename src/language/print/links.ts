import { createDag, type Dag, type Link } from '../../model/dag.js';
import type { LinkFailure } from '../../model/network.js';
import { printPercentage, wrapList } from './values.js';

const SMALLEST_CLIQUE = 3;

/** Lines that state the links, which must be acyclic, each with its own rate. `names` are quoted already. */
export function printLinks(
  names: readonly string[],
  links: readonly Link[],
  failures: readonly LinkFailure[] = [],
): string[] {
  const rates = new Map(failures.map(({ from, to, rate }) => [from * names.length + to, rate]));
  const plain: Link[] = [];
  const rated = new Map<string, { from: number; tail: string; viewers: string[] }>();
  for (const link of links) {
    const [from, to] = link;
    const rate = rates.get(from * names.length + to);
    if (rate === undefined) {
      plain.push(link);
      continue;
    }
    const key = `${from} ${rate}`;
    const list = rated.get(key) ?? { from, tail: ` fails ${printPercentage(rate)}`, viewers: [] };
    rated.set(key, list);
    list.viewers.push(names[to]);
  }
  const lists = [...rated.values()].flatMap(({ from, viewers, tail }) =>
    wrapList(`${names[from]} ->`, viewers, '', tail),
  );
  return [...printPlainLinks(names, plain), ...lists];
}

function printPlainLinks(names: readonly string[], links: readonly Link[]): string[] {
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
