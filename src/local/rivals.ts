import type { Field } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { ascending } from '../model/order.js';
import { capabilitiesOf } from '../objective/capabilities.js';
import { fieldObjectiveOf } from '../objective/field-objective.js';
import type { Capabilities } from '../objective/objective.js';
import { SLICE, type Steps, STEPS_PER_SECOND, within } from '../work/steps.js';
import { MaximalSets } from './maximal-sets.js';
import { MOST_PATCH_ENTRIES, type Patch, Patches } from './patches.js';
import type { RivalPlace } from './report.js';

/** Listing places gives up after this many steps. */
const STEPS_TO_LIST = 10 * STEPS_PER_SECOND;
/** Filing one agent in a set, and sorting it there. */
export const STEPS_PER_RIVAL = 12;

export interface RivalSet {
  /** Ascending. */
  readonly agents: readonly number[];
  /** Where they can all cover. A coarse set has none: it only holds the rivals of each place in some patch. */
  readonly place?: RivalPlace;
}

/** Who can cover the places of a field. It does not depend on the links. */
export class Rivals {
  /** The strategies that some agent lists. */
  readonly used: readonly number[];
  /** Whether the places are targets, which are quicker to list all at once than by patches. */
  readonly areTargets: boolean;
  private readonly agentsWith: number[][];
  private readonly listedIn: Int32Array;
  private listCount = 0;
  private capabilities?: Capabilities;

  constructor(readonly field: Field) {
    this.agentsWith = field.strategies.map(() => []);
    field.agents.forEach(({ strategies }, agent) => {
      for (const strategy of strategies) this.agentsWith[strategy].push(agent);
    });
    this.used = [...field.strategies.keys()].filter((strategy) => this.agentsWith[strategy].length > 0);
    this.areTargets = !OBJECTIVE_TRAITS[field.objective].scoresGround;
    this.listedIn = new Int32Array(field.agents.length);
  }

  firstAgentOf(strategy: number): number {
    return this.agentsWith[strategy][0];
  }

  /** The agents that list any of the strategies, in no order. */
  agentsOf(strategies: readonly number[]): number[] {
    const list = ++this.listCount;
    const agents: number[] = [];
    for (const strategy of strategies) {
      for (const agent of this.agentsWith[strategy]) {
        if (this.listedIn[agent] !== list) agents.push(agent);
        this.listedIn[agent] = list;
      }
    }
    return agents;
  }

  /** The maximal sets of more than `least` rivals, by these strategies alone. Nothing if the places are too many. */
  *setsOf(
    strategies: readonly number[],
    least: number,
    mostSteps = STEPS_TO_LIST,
  ): Steps<RivalSet[] | undefined> {
    this.capabilities ??= capabilitiesOf(fieldObjectiveOf(this.field));
    const places = yield* within(mostSteps, this.capabilities.places(strategies));
    if (!places) return undefined;
    const { start, members, at } = places;
    const sets = new MaximalSets<RivalSet>();
    const sizeOf = (place: number): number => start[place + 1] - start[place];
    let steps = 0;
    for (const index of [...at.keys()].sort((a, b) => sizeOf(b) - sizeOf(a))) {
      const agents = this.agentsOf(members.slice(start[index], start[index + 1]));
      const where = at[index];
      const place = typeof where === 'number' ? { target: where } : { at: where };
      steps += STEPS_PER_RIVAL * (agents.length + sizeOf(index));
      if (agents.length > least) steps += sets.add({ agents: agents.sort(ascending), place });
      if (steps < SLICE) continue;
      yield steps;
      steps = 0;
    }
    return yield* sets.finish();
  }

  /** Sets that hold the rivals of every place with two or more. They are coarse if the places are too many. */
  *all(): Steps<RivalSet[]> {
    return (yield* this.setsOf(this.used, 1)) ?? (yield* this.coarseSets());
  }

  /** Breadth first, so that the patches are about equally fine when the budget ends. */
  private *coarseSets(): Steps<RivalSet[]> {
    const patches = new Patches(this.field, this.used);
    const sets = new MaximalSets<RivalSet>();
    let entries = 0;
    for (let level: Patch[] = patches.roots; level.length > 0;) {
      const next: Patch[] = [];
      for (const patch of level) {
        const agents = this.agentsOf(patch.strategies);
        if (agents.length < 2) continue;
        entries += patch.strategies.length;
        const halves = entries < MOST_PATCH_ENTRIES / 2 ? patches.halvesOf(patch) : [];
        next.push(...halves);
        yield STEPS_PER_RIVAL * patch.strategies.length;
        if (halves.length === 0) yield sets.add({ agents: agents.sort(ascending) });
      }
      level = next;
    }
    return yield* sets.finish();
  }
}
