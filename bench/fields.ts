import { erdosRenyiLinks } from '../src/experiments/graphs.js';
import { randomField } from '../src/experiments/random-field.js';
import { printNetwork } from '../src/language/print.js';
import { withLinks } from '../src/model/linked.js';
import { seededRandom } from '../src/model/random.js';

/** A file with the paper's three disks to an agent, as crowded as its 50 agents are, and random links. */
export function fieldText(agents: number, linksPerAgent: number): string {
  const field = randomField(
    agents,
    3,
    Number((0.07 * Math.sqrt(50 / agents)).toPrecision(4)),
    seededRandom(1),
  );
  const links = erdosRenyiLinks(agents, (2 * linksPerAgent) / (agents - 1), seededRandom(2));
  return printNetwork(withLinks(field, links));
}
