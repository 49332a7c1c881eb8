import { type Random, randomBelow } from '../../model/random.js';
import type { Budget } from '../budget/budget.js';
import type { MeanDraft } from './draft.js';
import { type LinkRules, mayDrop, mayTurn } from './rules.js';

/** The kinds of move, each as many times as it is tried in twenty. */
const KINDS = Object.entries({
  drop: 3,
  turn: 2,
  replaceSeen: 4,
  replaceViewer: 2,
  turnAll: 1,
  add: 8,
}).flatMap(([kind, times]) => new Array<string>(times).fill(kind));

/** The share of moves that change a default, where they may. Each costs as much as several on links. */
const DEFAULT_SHARE = 0.08;

/** The random changes that the annealing tries. */
export class LinkMoves {
  /** `mayChange` says whose links are this search's to change. */
  constructor(
    private readonly draft: MeanDraft,
    private readonly rules: LinkRules,
    private readonly budget: Budget,
    private readonly random: Random,
    private readonly mayChange: (agent: number) => boolean,
  ) {}

  /** Changes some links at the agent, or its default. If the answer is false, what it has changed must be undone. */
  makeAt(agent: number): boolean {
    if (this.rules.choosesDefaults && this.random() < DEFAULT_SHARE) return this.changeDefault(agent);
    const seen = this.draft.wiring.sees[agent];
    if (seen.length === 0) return this.addAny(agent);
    const other = seen[randomBelow(this.random, seen.length)];
    switch (KINDS[randomBelow(this.random, KINDS.length)]) {
      case 'drop':
        return this.drop(other, agent);
      case 'turn':
        return this.turn(other, agent);
      case 'replaceSeen':
        return this.drop(other, agent) && this.addAny(agent, other);
      case 'replaceViewer':
        return this.drop(other, agent) && this.showToAny(other, agent);
      case 'turnAll':
        return seen.every((each) => this.turn(each, agent));
      default:
        return this.addAny(agent);
    }
  }

  private changeDefault(agent: number): boolean {
    const { draft } = this;
    const strategies = draft.model.strategySets[agent];
    const strategy = strategies[randomBelow(this.random, strategies.length)];
    if (strategies.length < 2 || strategy === draft.defaults?.strategies[agent]) return false;
    draft.setDefault(agent, strategy);
    return true;
  }

  private addAny(agent: number, except?: number): boolean {
    const other = this.anyCandidate(agent);
    return other !== undefined && other !== except && this.add(other, agent);
  }

  private showToAny(agent: number, except: number): boolean {
    const viewer = this.anyCandidate(agent);
    if (viewer === undefined || viewer === except || !this.rules.candidates[viewer].includes(agent)) {
      return false;
    }
    return this.add(agent, viewer);
  }

  /** Those with larger overlaps come up more often. */
  private anyCandidate(agent: number): number | undefined {
    const candidates = this.rules.candidates[agent];
    return candidates[Math.floor(this.random() ** 2 * candidates.length)];
  }

  private add(from: number, to: number): boolean {
    const { wiring } = this.draft;
    if (!this.mayChange(to) || !this.budget.mayAdd(wiring, from, to)) return false;
    this.draft.add(from, to);
    return true;
  }

  private drop(from: number, to: number): boolean {
    if (!mayDrop(this.rules, from, to)) return false;
    this.draft.drop(from, to);
    return true;
  }

  private turn(from: number, to: number): boolean {
    if (!mayTurn(this.rules, from, to)) return false;
    this.draft.drop(from, to);
    return this.add(to, from);
  }
}
