import { SLICE, type Steps, STEPS_PER_SECOND } from '../../work/steps.js';
import { type Random, randomBelow, seededRandom } from '../../model/random.js';
import { Grouping } from './grouping.js';

/** The annealing takes this many steps for each agent, up to a limit. */
const STEPS_FOR_AN_AGENT = 500_000;
const MOST_STEPS = 0.25 * STEPS_PER_SECOND;
/** In links. At first, about one in ten of the changes that cost one link is taken. */
const FIRST_TEMPERATURE = 0.45;

/** A grouping of at most `count` groups that misses no more links, by simulated annealing over moves and swaps. */
export function* regroup(start: Grouping, count: number): Steps<Grouping> {
  const grouping = new Grouping(start.pairing, start.groups);
  const size = grouping.members.length;
  const random = seededRandom(count);
  const budget = Math.min(STEPS_FOR_AN_AGENT * size, MOST_STEPS);
  // A large network has no time to cool down again.
  const heat = FIRST_TEMPERATURE * (budget / (STEPS_FOR_AN_AGENT * size)) ** 0.25;

  for (let spent = 0; spent < budget && grouping.cost > 0; spent += SLICE) {
    const temperature = heat * (1 - spent / budget);
    for (let steps = 0; steps < SLICE; steps += 40 + grouping.takeSteps()) {
      tryChange(grouping, count, random, -temperature * Math.log(1 - random()));
    }
    yield SLICE;
  }
  return grouping.cost < start.cost ? grouping : start;
}

/** Moves an agent to another group, or swaps it with a member, if that costs no more than `allowance`. */
function tryChange(grouping: Grouping, count: number, random: Random, allowance: number): void {
  const agent = randomBelow(random, grouping.members.length);
  const from = grouping.groupOf[agent];
  const to =
    grouping.count < count ? grouping.emptyGroup : grouping.groupOf[partnerOf(grouping, agent, random)];
  if (to === from) return;

  const others = grouping.members[to];
  const saved = grouping.costIn(from, agent);
  if (others.length === 0 || random() < 0.5) {
    if (grouping.costIn(to, agent) - saved <= allowance) grouping.move(agent, to);
    return;
  }
  const other = others[randomBelow(random, others.length)];
  const cost = grouping.costIn(to, agent, other) + grouping.costIn(from, other, agent);
  if (cost - saved - grouping.costIn(to, other) > allowance) return;
  grouping.move(agent, to);
  grouping.move(other, from);
}

function partnerOf({ pairing, members }: Grouping, agent: number, random: Random): number {
  const draw = random();
  const partners = (draw < 0.4 ? pairing.existing : pairing.partners)[agent];
  if (draw > 0.8 || partners.length === 0) return randomBelow(random, members.length);
  return partners[randomBelow(random, partners.length)];
}
