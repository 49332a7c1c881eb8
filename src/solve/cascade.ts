import type { Dag } from '../model/dag.js';
import type { Team } from './team.js';

/** How agents decide, as far as a cascade must know. */
export interface DecisionRule {
  /** What the agent picks in a sweep, given the team's picks as they are now. Undefined gives the cascade up. */
  decide(agent: number, sweep: number): number | undefined;
  /** False if hearing this pick surely changes nothing for the agent, which then need not decide again. */
  matters?(pick: number, agent: number): boolean;
}

/** Lets agents decide again, and then those that hear of a changed pick, until every pick follows from the links. */
export class Cascade {
  /** The queue runs from `next` up to `end`. It is never shortened, since that would free its memory. */
  private readonly due: number[] = [];
  private next = 0;
  private end = 0;
  private readonly isDue: Uint8Array;
  /** Who is due in the sweeps still to come: all that were due before, and those that hear them going back. */
  private readonly dueLater = new Set<number>();

  /** Links that do not change have a `round` for each agent. In that order, nobody decides twice. */
  constructor(
    private readonly team: Team,
    private readonly links: Pick<Dag, 'sees' | 'seenBy'> & Partial<Pick<Dag, 'round'>>,
    private readonly rule: DecisionRule,
  ) {
    this.isDue = new Uint8Array(team.size);
  }

  markDue(agent: number): void {
    if (this.isDue[agent]) return;
    this.isDue[agent] = 1;
    const { due } = this;
    const { round } = this.links;
    let at = this.end++;
    for (; round && at > this.next && round[due[at - 1]] > round[agent]; at--) due[at] = due[at - 1];
    due[at] = agent;
  }

  /** If it was given up, the answer is false and the changes must be undone. */
  settle(): boolean {
    if (!this.settleSweep(0)) return false;
    for (let sweep = 1; sweep < this.team.sweeps; sweep++) {
      for (const agent of this.dueLater) this.markDue(agent);
      if (!this.settleSweep(sweep)) return false;
    }
    if (this.dueLater.size > 0) this.dueLater.clear();
    return true;
  }

  /** Puts back all picks as they were when the team last kept them. */
  undo(): void {
    this.team.undo();
    while (this.next < this.end) this.isDue[this.due[this.next++]] = 0;
    this.next = this.end = 0;
    if (this.dueLater.size > 0) this.dueLater.clear();
  }

  private settleSweep(sweep: number): boolean {
    const { team, links } = this;
    const isLast = sweep === team.sweeps - 1;
    while (this.next < this.end) {
      const agent = this.due[this.next];
      const pick = this.rule.decide(agent, sweep);
      if (pick === undefined) return false;
      this.next++;
      this.isDue[agent] = 0;
      if (!isLast) this.dueLater.add(agent);
      const turn = team.turnOf(agent, sweep);
      const old = team.pickOf(turn);
      if (pick === old) continue;
      team.move(turn, pick);
      for (const hearer of links.seenBy[agent]) if (this.reaches(old, pick, hearer)) this.markDue(hearer);
      if (isLast) continue;
      for (const hearer of links.sees[agent]) if (this.reaches(old, pick, hearer)) this.dueLater.add(hearer);
    }
    this.next = this.end = 0;
    return true;
  }

  private reaches(old: number, pick: number, hearer: number): boolean {
    const { rule } = this;
    return !rule.matters || rule.matters(old, hearer) || rule.matters(pick, hearer);
  }
}
