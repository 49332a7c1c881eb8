import type { Field, Strategy } from '../model/network.js';
import { defaultsOf } from '../model/protocol.js';
import { fieldObjectiveOf } from '../objective/field-objective.js';
import { Decider } from '../solve/decider.js';
import { Assumptions } from '../solve/protocols/assumptions.js';
import { Chooser } from '../solve/protocols/chooser.js';
import type { Choose } from '../solve/protocols/match.js';

/** The field as one agent knows it. It grows by each pick that the agent hears of and that differs from the file. */
export class Knowledge {
  private readonly strategies: Strategy[];
  private readonly heard = new Map<string, number>();
  private chooser?: Choose;

  constructor(private readonly field: Field) {
    this.strategies = [...field.strategies];
  }

  /** A number for the strategy. The one in the file keeps its own, as a default may still stand for it. */
  learn(strategy: Strategy): number {
    const key = JSON.stringify(strategy);
    if (!this.heard.has(key)) {
      this.heard.set(key, this.strategies.push(strategy) - 1);
      this.chooser = undefined;
    }
    return this.heard.get(key)!;
  }

  choose(...question: Parameters<Choose>): ReturnType<Choose> {
    this.chooser ??= this.createChooser();
    return this.chooser(...question);
  }

  private createChooser(): Choose {
    const strategies = [...this.strategies];
    const objective = fieldObjectiveOf({ ...this.field, strategies });
    const problem = { objective, strategySets: this.field.agents.map((agent) => agent.strategies) };
    const defaults = defaultsOf(this.field);
    const chooser = new Chooser(new Decider(problem, strategies.length), problem.strategySets);
    return chooser.choosing(defaults, defaults && new Assumptions(problem, defaults));
  }
}
