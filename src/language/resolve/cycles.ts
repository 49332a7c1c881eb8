import type { Link } from '../../model/dag.js';

const UNSEEN = -1;
const FINISHED = -2;

/**
 * Cycles that share no agent, each as indexes into `links`; none only if the links are acyclic.
 * A depth-first search with its own stack, so that a long chain is safe.
 */
export function findCycles(size: number, links: readonly Link[]): number[][] {
  const { firstLink, nextLink } = outgoingLinks(size, links);
  const depthOf = new Int32Array(size).fill(UNSEEN);
  const cycles: number[][] = [];

  for (let root = 0; root < size; root++) {
    if (depthOf[root] !== UNSEEN) continue;
    depthOf[root] = 0;
    const path: number[] = [];
    // The agents on the path above this depth are in no reported cycle.
    let freeDepth = 0;
    for (let agent: number | undefined = root; agent !== undefined;) {
      const link: number = firstLink[agent];
      if (link === UNSEEN) {
        depthOf[agent] = FINISHED;
        freeDepth = Math.min(freeDepth, path.length);
        const back = path.pop();
        agent = back === undefined ? undefined : links[back][0];
        continue;
      }
      firstLink[agent] = nextLink[link];
      const viewer: number = links[link][1];
      if (depthOf[viewer] === UNSEEN) {
        depthOf[viewer] = path.push(link);
        agent = viewer;
      } else if (depthOf[viewer] >= freeDepth) {
        cycles.push([...path.slice(depthOf[viewer]), link]);
        freeDepth = path.length + 1;
      }
    }
  }
  return cycles;
}

/** Each agent's links as a linked list, in the order written. */
function outgoingLinks(
  size: number,
  links: readonly Link[],
): { firstLink: Int32Array; nextLink: Int32Array } {
  const firstLink = new Int32Array(size).fill(UNSEEN);
  const nextLink = new Int32Array(links.length);
  for (let link = links.length - 1; link >= 0; link--) {
    const [from] = links[link];
    nextLink[link] = firstLink[from];
    firstLink[from] = link;
  }
  return { firstLink, nextLink };
}

const LONGEST_SPELLED = 20;

/** "a -> b -> c -> a", with the middle of a very long cycle left out. */
export function spellCycle(cycle: readonly Link[], nameOf: (agent: number) => string): string {
  const agents = [...cycle.map(([from]) => from), cycle[0][0]];
  if (agents.length <= LONGEST_SPELLED) return agents.map(nameOf).join(' -> ');
  const head = agents.slice(0, LONGEST_SPELLED / 2).map(nameOf);
  const tail = agents.slice(-LONGEST_SPELLED / 2).map(nameOf);
  return [...head, `(${agents.length - LONGEST_SPELLED} more)`, ...tail].join(' -> ');
}
