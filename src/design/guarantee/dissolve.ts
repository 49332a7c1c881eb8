import TinyQueue from 'tinyqueue';
import type { Steps } from '../../work/steps.js';
import type { Grouping } from './grouping.js';

/** How many of an agent's partners, and of the smallest groups, are looked at for a new group. */
const MOST_PARTNERS = 200;
const SMALLEST_GROUPS = 8;

interface Offer {
  readonly group: number;
  readonly cost: number;
}

/**
 * Spreads one group after another over the rest, the cheapest first, until `count` are left or no more
 * can go within `mostLinks` missing links.
 */
export function* dissolveGroups(grouping: Grouping, count: number, mostLinks = Infinity): Steps {
  const offers = new TinyQueue<Offer>([], (a, b) => a.cost - b.cost || a.group - b.group);
  grouping.members.forEach((_, group) => offers.push({ group, cost: -Infinity }));

  for (let offer = offers.pop(); offer && grouping.count > count; offer = offers.pop()) {
    const { group } = offer;
    const members = [...grouping.members[group]];
    if (members.length === 0) continue;
    const before = grouping.cost;
    const possible = members.every((agent) => moveOut(grouping, agent)) && grouping.cost <= mostLinks;
    const cost = grouping.cost - before;
    // Lazy greedy: costs mostly rise, so a fresh one that is no higher than the stale ones is the least.
    if (!possible || cost > (offers.peek()?.cost ?? Infinity)) {
      for (const agent of members) {
        if (grouping.groupOf[agent] !== group) grouping.move(agent, group);
      }
      if (possible) offers.push({ group, cost });
    }
    // Each member's candidate groups are gathered in a set.
    yield 500 * members.length + grouping.takeSteps();
  }
}

function moveOut(grouping: Grouping, agent: number): boolean {
  const { existing, partners } = grouping.pairing;
  const groups = new Set(grouping.smallestGroups(SMALLEST_GROUPS));
  for (const graph of [existing, partners]) {
    for (const partner of graph[agent].slice(0, MOST_PARTNERS)) groups.add(grouping.groupOf[partner]);
  }
  groups.delete(grouping.groupOf[agent]);

  let best = { group: -1, cost: Infinity };
  for (const group of groups) {
    const cost = grouping.costIn(group, agent);
    if (cost < best.cost) best = { group, cost };
  }
  if (best.group >= 0) grouping.move(agent, best.group);
  return best.group >= 0;
}
