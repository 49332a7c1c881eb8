import type { Candidate, Trimmed } from './draft.js';
import { dropNeedless, smallestPart, type Viewer } from './fewest-seen.js';
import type { Oracle } from './oracle.js';

/** Fewer of the candidate's links, with the same picks. As no pick changes, each agent is a problem of its own. */
export async function prune(
  oracle: Oracle,
  candidate: Candidate,
  onShare?: (done: number) => void,
): Promise<Trimmed> {
  const { picks } = candidate;
  const sees = [...candidate.sees];
  const viewerAt = (agent: number): Viewer => ({ oracle, picks, agent, pick: picks[agent] });

  const isMinimal = await oracle.effort.forEach(sees.keys(), (agent) => {
    sees[agent] = dropNeedless(viewerAt(agent), sees[agent]);
    onShare?.(agent / sees.length);
  });
  await oracle.effort.forEach(sees.keys(), (agent) => {
    sees[agent] = smallestPart(viewerAt(agent), candidate.sees[agent], sees[agent]);
  });
  const linkCount = sees.reduce((count, seen) => count + seen.length, 0);
  return { candidate: { ...candidate, sees, linkCount }, isMinimal };
}
