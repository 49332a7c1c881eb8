import { printAgent } from '../language/print/network.js';
import type { Placement } from './results.js';

/** The new agents, to be put at the end of the text that they were placed in. One with a single view takes one line. */
export function printNewAgents({ network, count }: Placement): string[] {
  return network.agents.slice(network.agents.length - count.upper).flatMap((agent) => {
    const [head, ...body] = printAgent(agent, network, []);
    return agent.strategies.length === 1 && agent.default === undefined
      ? `${head} ${body[0].trim()} }`
      : [head, ...body];
  });
}
