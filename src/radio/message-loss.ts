import { createDag, type Dag, type Link, linksOf } from '../model/dag.js';
import { lastAnswer } from '../model/last-answer.js';
import type { Field, LinkFailure } from '../model/network.js';
import { isTwoWay, protocolOf } from '../model/protocol.js';
import { Propagation, type RadioPath } from './propagation.js';
import { stationOf } from './station.js';

/** A link that loses more than this is weak. */
export const WEAK_RATE = 0.1;

/** Where the rate of a message comes from. Each replaces those after it, but `fail links` adds to the radio. */
export type RateSource = 'own' | 'measured' | 'radio' | 'usual';

/** The one place that says how likely a message is to be lost. */
export class MessageLoss {
  /** Whether any message can be lost. */
  readonly isPossible: boolean;
  readonly propagation?: Propagation;
  private readonly own: Map<number, number>;
  private readonly measured: Map<number, number>;
  private readonly usual: number;
  /** Only for the pairs that were asked about. Trials ask about the same few again and again. */
  private readonly modelled = new Map<number, number>();

  constructor(private readonly field: Field) {
    this.own = this.ratesByPair(field.linkFailures);
    this.measured = this.ratesByPair(field.measuredRates);
    this.usual = field.uncertainty?.linkFailure ?? 0;
    this.propagation = field.radio && new Propagation(field.radio, field);
    this.isPossible = losesMessages(field);
  }

  /** How many of the model's rates it holds. */
  get keptRates(): number {
    return this.modelled.size;
  }

  /** For a message from `from` to `to`, on the link that runs that way. */
  along(from: number, to: number): number {
    return this.own.get(this.keyOf(from, to)) ?? this.overTheAir(from, to);
  }

  /** For a message that goes back from `to` to `from`, on the same link. */
  against(from: number, to: number): number {
    return this.own.get(this.keyOf(from, to)) ?? this.overTheAir(to, from);
  }

  /** The rate of the link's worst direction, of those that the file's protocol uses. */
  worstOn(from: number, to: number): number {
    const along = this.along(from, to);
    return isTwoWay(protocolOf(this.field)) ? Math.max(along, this.against(from, to)) : along;
  }

  sourceOf(from: number, to: number): RateSource {
    if (this.own.has(this.keyOf(from, to))) return 'own';
    if (this.measured.has(this.keyOf(from, to))) return 'measured';
    return this.propagation ? 'radio' : 'usual';
  }

  /** Undefined if the file has no `radio range`. */
  pathBetween(a: number, b: number): RadioPath | undefined {
    const { field } = this;
    return this.propagation?.between(stationOf(field, Math.min(a, b)), stationOf(field, Math.max(a, b)));
  }

  /** The rate of a message that must also get past `fail links`. */
  withUsualLoss(rate: number): number {
    return rate === 1 ? 1 : rate + (1 - rate) * this.usual;
  }

  /** The inverse of `withUsualLoss`. */
  withoutUsualLoss(rate: number): number {
    return this.usual === 1 ? 0 : (rate - this.usual) / (1 - this.usual);
  }

  private overTheAir(sender: number, receiver: number): number {
    const measured = this.measured.get(this.keyOf(sender, receiver));
    if (measured !== undefined) return measured;
    if (!this.propagation) return this.usual;
    const key = this.keyOf(Math.min(sender, receiver), Math.max(sender, receiver));
    let rate = this.modelled.get(key);
    if (rate === undefined) {
      rate = this.withUsualLoss(this.pathBetween(sender, receiver)!.rate);
      this.modelled.set(key, rate);
    }
    return rate;
  }

  private ratesByPair(rates: readonly LinkFailure[] = []): Map<number, number> {
    return new Map(rates.map(({ from, to, rate }) => [this.keyOf(from, to), rate]));
  }

  private keyOf(from: number, to: number): number {
    return from * this.field.agents.length + to;
  }
}

/** The same object again for the same field, so that its walls are indexed once. */
export const messageLossOf = lastAnswer((field: Field) => new MessageLoss(field));

export function losesMessages({ radio, measuredRates = [], linkFailures = [], uncertainty }: Field): boolean {
  const isLossy = ({ rate }: LinkFailure): boolean => rate > 0;
  return (
    Boolean(radio || uncertainty?.linkFailure) || measuredRates.some(isLossy) || linkFailures.some(isLossy)
  );
}

/** The links that count in a guarantee: all but those that always fail. The same list if none does. */
export function workingAmong(field: Field, links: readonly Link[]): readonly Link[] {
  if (!losesMessages(field)) return links;
  const loss = messageLossOf(field);
  const working = links.filter(([from, to]) => loss.worstOn(from, to) < 1);
  return working.length < links.length ? working : links;
}

/** As `workingAmong`. Without a field nothing fails. */
export function workingDag(field: Field | undefined, dag: Dag): Dag {
  if (!field || !losesMessages(field)) return dag;
  const working = workingAmong(field, linksOf(dag));
  return working.length < dag.linkCount ? createDag(dag.size, working) : dag;
}
