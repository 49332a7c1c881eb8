import { type Dag, type Link, linksOf } from '../../model/dag.js';
import { LIMITS } from '../../model/limits.js';
import { sortedHas } from '../../graph/graph.js';
import { formatInteger } from '../../text/numbers.js';
import type { LinkRule } from './link-rule.js';

/** The parts of a budget that hold for the links together. Plain data, so it can cross to a thread. */
export interface Caps {
  /** Never more than a file can hold. */
  readonly links: number;
  readonly rounds: number;
  /** The most agents that one agent may hear. */
  readonly inDegree: number;
}

/** The links of a finished design, or of one that a search is changing. */
export type LinkLists = Pick<Dag, 'sees' | 'linkCount'>;

/** Links that a search is changing, which can say where their paths lead. */
export interface LinkPaths extends LinkLists {
  leadsTo(from: number, to: number): boolean;
  roundsUpTo(agent: number): number;
  roundsFrom(agent: number): number;
}

declare const checked: unique symbol;

/** Links that have passed the last check against their budget. Only `Budget.check` makes them. */
export type CheckedLinks = Link[] & { readonly [checked]: true };

/** What a design may spend. Every search asks it, and none reads the user's request. */
export class Budget implements Caps {
  readonly links: number;
  readonly rounds: number;
  readonly inDegree: number;
  /** Whether two agents may be linked in at least one direction. Absent if all pairs may. */
  readonly canLink?: (a: number, b: number) => boolean;
  /** The other agents for which `canLink` holds, ascending. Absent if only asking about each can tell. */
  readonly nearby?: (agent: number) => number[];
  /** The pairs that may be linked in one direction only, as links. */
  readonly oneWay?: Dag;

  /** A cap that is absent sets no limit. */
  constructor(
    caps: Partial<Caps> = {},
    private readonly rules: readonly LinkRule[] = [],
  ) {
    this.links = Math.min(caps.links ?? Infinity, LIMITS.links);
    this.rounds = caps.rounds ?? Infinity;
    this.inDegree = caps.inDegree ?? Infinity;
    if (rules.length === 0) return;

    const isSymmetric = rules.every((rule) => rule.isSymmetric);
    const canLink = (a: number, b: number): boolean =>
      this.permits(a, b) || (!isSymmetric && this.permits(b, a));
    const nearby = rules.find((rule) => rule.nearby)?.nearby;
    this.canLink = canLink;
    this.nearby = nearby && ((agent) => nearby(agent).filter((other) => canLink(agent, other)));
    this.oneWay = rules.find((rule) => rule.oneWay)?.oneWay;
  }

  get caps(): Caps {
    return { links: this.links, rounds: this.rounds, inDegree: this.inDegree };
  }

  get allowsNoLink(): boolean {
    return this.links === 0 || this.rounds === 1 || this.inDegree === 0;
  }

  /** A clique of m agents takes m rounds, and its last agent hears m − 1. */
  get largestClique(): number {
    return Math.min(this.rounds, this.inDegree + 1);
  }

  /** Whether the user set a number of links. */
  get limitsLinks(): boolean {
    return this.links < LIMITS.links;
  }

  /** The end of a sentence about too many links. */
  get linksInWords(): string {
    return `${this.limitsLinks ? 'the budget is' : 'a file holds at most'} ${formatInteger(this.links)}`;
  }

  /** The end of a sentence about agents of which no two may be linked. */
  get whyApart(): string {
    return this.rules.flatMap((rule) => rule.whyApart ?? []).join(', or ');
  }

  withCaps(caps: Partial<Caps>): Budget {
    return new Budget({ ...this.caps, ...caps }, this.rules);
  }

  withRule(rule: LinkRule): Budget {
    return new Budget(this.caps, [...this.rules, rule]);
  }

  /** Whether `to` may hear `from`, whatever the other links are. */
  permits(from: number, to: number): boolean {
    for (const rule of this.rules) if (!rule.allows(from, to)) return false;
    return true;
  }

  /** Whether a link is new and may stand beside the others. What they cost together is for `affords`. */
  mayAdd(links: LinkPaths, from: number, to: number): boolean {
    const heard = links.sees[to];
    if (heard.length >= this.inDegree || heard.includes(from) || links.leadsTo(to, from)) return false;
    if (this.rounds < Infinity && links.roundsUpTo(from) + links.roundsFrom(to) > this.rounds) return false;
    return this.permits(from, to);
  }

  /** Whether the links cost no more together than there is. A search may overspend for a while. */
  affords(links: LinkLists): boolean {
    return links.linkCount <= this.links;
  }

  /** Whether the links keep to the two caps that depend on their directions. */
  fitsOrder(dag: Dag): boolean {
    return dag.rounds <= this.rounds && inDegreeOf(dag) <= this.inDegree;
  }

  /** Whether the links keep to the whole budget. Those of `kept` count, but need not be permitted. */
  fits(dag: Dag, kept?: Dag): boolean {
    if (!this.affords(dag) || !this.fitsOrder(dag)) return false;
    const mayStand = (from: number, to: number): boolean =>
      this.permits(from, to) || (kept !== undefined && sortedHas(kept.sees[to], from));
    return dag.sees.every((heard, to) => heard.every((from) => mayStand(from, to)));
  }

  /** The last check of a design before anyone sees it. One that fails is the fault of its search. */
  check(dag: Dag, kept?: Dag): CheckedLinks {
    if (!this.fits(dag, kept)) throw new Error('The search made links that do not keep to the budget.');
    return linksOf(dag) as CheckedLinks;
  }
}

export function inDegreeOf(dag: Dag): number {
  return dag.sees.reduce((most, heard) => Math.max(most, heard.length), 0);
}
