import type { Protocol } from '../../model/network.js';
import type { Answer, Content, Message, News } from './messages.js';
import { type Script, scriptOf, type Wait } from './scripts.js';

/** All that an agent knows before its first message. */
export interface Role {
  readonly agent: number;
  readonly protocol: Protocol;
  /** The neighbors whose links lead to it, and those to which its own lead. */
  readonly earlier: readonly number[];
  readonly later: readonly number[];
  /** Its best answer to the news and to the defaults of all other agents. A tie keeps `current`. */
  choose(news: News, current: number | null, step: number): Answer;
  /** Whether to take a neighbor as failed that was never heard, though `due` messages should have come. */
  seemsFailed(neighbor: number, due: number): boolean;
}

/**
 * One agent under any protocol. It knows no transport and no clock: messages come in, in any order, and each
 * call returns those to send. Whoever carries them says when one is not coming.
 */
export class AgentMachine {
  /** Undefined until it is done; null if it has no strategy. */
  pick: number | null | undefined;
  private readonly script: Script;
  private wait?: Wait;
  /** How many of the awaited neighbors, from the first on, are accounted for. */
  private accounted = 0;
  /** By step and sender. Null for a message that was missed. */
  private readonly inbox = new Map<number, Map<number, Message | null>>();
  private readonly givenUp = new Set<number>();
  private readonly latestPicks = new Map<number, number | null>();
  /** For each neighbor, how many due messages were missed; 0 once it has been heard. */
  private readonly silences = new Map<number, number>();
  private longestChain = 0;
  private outbox: Message[] = [];

  constructor(private readonly role: Role) {
    this.script = scriptOf(role.protocol, {
      earlier: role.earlier,
      later: role.later,
      hasPickFrom: (neighbor) => this.latestPicks.has(neighbor),
      choose: (step, current) => role.choose(this.news(), current, step),
      send: (step, to, content) => this.send(step, to, content),
    });
  }

  get isDone(): boolean {
    return this.pick !== undefined;
  }

  /** The messages without which it cannot go on. Undefined before it starts and once it is done. */
  get awaited(): { readonly step: number; readonly from: readonly number[] } | undefined {
    if (!this.wait) return undefined;
    const { step, from } = this.wait;
    return { step, from: from.filter((neighbor) => !this.isAccountedFor(neighbor, step)) };
  }

  /** Messages that came before this are kept. A second call does nothing. */
  start(): Message[] {
    if (!this.wait && !this.isDone) this.resume([]);
    return this.advance();
  }

  /** A repeat changes nothing, nor does a message that comes too late or that it never waits for. */
  receive(message: Message): Message[] {
    return this.file(message.from, message.step, message);
  }

  /** This one message is lost. */
  miss(from: number, step: number): Message[] {
    return this.file(from, step, null);
  }

  /** It will not wait for this neighbor again, which has ended, failed or timed out. */
  giveUp(neighbor: number): Message[] {
    this.givenUp.add(neighbor);
    return this.advance();
  }

  private file(from: number, step: number, message: Message | null): Message[] {
    if (this.isDone) return [];
    let ofStep = this.inbox.get(step);
    if (!ofStep) this.inbox.set(step, (ofStep = new Map()));
    if (!ofStep.has(from)) ofStep.set(from, message);
    return this.advance();
  }

  private advance(): Message[] {
    while (this.wait && this.isOver(this.wait)) this.resume(this.read(this.wait));
    const sent = this.outbox;
    this.outbox = [];
    return sent;
  }

  private isOver({ step, from }: Wait): boolean {
    while (this.accounted < from.length && this.isAccountedFor(from[this.accounted], step)) this.accounted++;
    return this.accounted === from.length;
  }

  private isAccountedFor(neighbor: number, step: number): boolean {
    return this.inbox.get(step)?.has(neighbor) || this.givenUp.has(neighbor);
  }

  /** Messages take effect only here, so that the order in which they arrived makes no difference. */
  private read({ step, from, isDue }: Wait): Message[] {
    const ofStep = this.inbox.get(step);
    const arrived: Message[] = [];
    for (const neighbor of from) {
      const message = ofStep?.get(neighbor);
      ofStep?.delete(neighbor);
      if (message && message.kind !== 'pass') {
        arrived.push(message);
        this.silences.set(neighbor, 0);
        this.longestChain = Math.max(this.longestChain, message.chain);
        if (message.kind === 'pick') this.latestPicks.set(neighbor, message.strategy);
      } else if (isDue && this.silences.get(neighbor) !== 0) {
        this.silences.set(neighbor, (this.silences.get(neighbor) ?? 0) + 1);
      }
    }
    return arrived;
  }

  private resume(arrived: readonly Message[]): void {
    const next = this.script.next(arrived);
    this.accounted = 0;
    this.wait = next.done ? undefined : next.value;
    if (next.done) this.pick = next.value;
  }

  private news(): News {
    const agents = [...this.latestPicks.keys()];
    const picks = [...this.latestPicks.values()];
    for (const [neighbor, due] of this.silences) {
      if (due === 0 || !this.role.seemsFailed(neighbor, due)) continue;
      agents.push(neighbor);
      picks.push(null);
    }
    return { agents, picks };
  }

  private send(step: number, to: readonly number[], content: Content): void {
    if (to.length === 0) return;
    this.outbox.push({ from: this.role.agent, to, step, chain: this.longestChain + 1, ...content });
  }
}
