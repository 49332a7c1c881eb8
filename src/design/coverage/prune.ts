import type { Plan } from './draft.js';
import { dropNeedless, smallestPart, type Viewer } from './fewest-seen.js';
import type { Oracle } from './oracle.js';

export interface Pruned {
  readonly plan: Plan;
  /** Whether the effort lasted until no single link could go. */
  readonly isMinimal: boolean;
}

/** Fewer of the plan's links, with the same picks. As no pick changes, each agent is a problem of its own. */
export async function prune(oracle: Oracle, plan: Plan): Promise<Pruned> {
  const { picks } = plan;
  const sees = [...plan.sees];
  const viewerAt = (agent: number): Viewer => ({ oracle, picks, agent, pick: picks[agent] });

  const isMinimal = await oracle.effort.forEach(sees.keys(), (agent) => {
    sees[agent] = dropNeedless(viewerAt(agent), sees[agent]);
  });
  await oracle.effort.forEach(sees.keys(), (agent) => {
    sees[agent] = smallestPart(viewerAt(agent), plan.sees[agent], sees[agent]);
  });
  const linkCount = sees.reduce((count, seen) => count + seen.length, 0);
  return { plan: { ...plan, sees, linkCount }, isMinimal };
}
