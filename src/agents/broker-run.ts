import { InputError } from '../model/errors.js';
import { showName } from '../model/names.js';
import { formatInteger } from '../text/numbers.js';
import { type AgentMessage, badMessage, readMessage } from './agent-message.js';
import { differentFile, noNeighbor, type RunningAgent } from './agent.js';
import { type Line, Outbox } from './outbox.js';
import { NeighborWatch, readStatus, type Status } from './status.js';
import { type Address, Topics } from './topics.js';

/** A pick takes about 150 bytes, and more only if it lists the targets of a changed set. */
const MOST_MESSAGE_BYTES = 262_144;
const LONGEST_BEAT_MS = 1000;
const BEATS_PER_TIMEOUT = 4;
/** A flood of bad messages must fill neither the memory nor the log. */
const MOST_WARNINGS = 100;

export interface RunSettings {
  readonly run: string;
  /** How long a neighbor or the broker may stay silent. */
  readonly timeoutMs: number;
  /** See `Status`. */
  readonly instance: string;
}

export interface RunListener {
  /** `missed` are the neighbors that it stopped waiting for. */
  picked(strategy: string | null, missed: readonly string[]): void;
  warned(warning: InputError): void;
}

export type Ending =
  /** `otherFiles` are the neighbors that run another file. */
  | { readonly kind: 'done'; readonly otherFiles: readonly string[] }
  | { readonly kind: 'started-twice' }
  /** What it published on this topic did not come back in time. */
  | { readonly kind: 'no-echo'; readonly topic: string };

/**
 * One agent's part in a run over a broker. It has no socket and no timer: its owner tells it what happens and
 * when, in milliseconds, calls `tick` often, and stops once there is an `ending`.
 */
export class BrokerRun {
  ending?: Ending;
  readonly filters: readonly string[];
  private readonly topics: Topics;
  private readonly statusTopic: string;
  private readonly outbox: Outbox;
  private readonly watches: ReadonlyMap<string, NeighborWatch>;
  private readonly beatMs: number;
  private readonly missed = new Set<string>();
  private readonly warnings = new Set<string>();
  private sent = -1;
  private nextBeat = 0;
  private phase: 'joining' | 'deciding' | 'lingering' = 'joining';
  /** When it found the status of an earlier process of this agent, which may still be running. */
  private foundEarlierAt?: number;

  constructor(
    private readonly agent: RunningAgent,
    private readonly settings: RunSettings,
    line: Line,
    private readonly listener: RunListener,
    private now: number,
  ) {
    this.topics = new Topics(settings.run);
    this.filters = this.topics.filtersFor(agent.name, agent.neighbors);
    this.statusTopic = this.topics.of({ from: agent.name });
    this.outbox = new Outbox(line);
    this.watches = new Map(agent.neighbors.map((name) => [name, new NeighborWatch()]));
    this.beatMs = Math.min(settings.timeoutMs / BEATS_PER_TIMEOUT, LONGEST_BEAT_MS);
    this.beat();
  }

  /** To be called on every connection, once `filters` are subscribed to. */
  connected(now: number): void {
    for (const watch of this.watches.values()) watch.excuse(now);
    this.outbox.connect(now);
  }

  disconnected(): void {
    this.outbox.isConnected = false;
  }

  /** `isStored` says that the broker had retained it from before the subscription. */
  received(topic: string, payload: Uint8Array, isStored: boolean, now: number): void {
    this.now = now;
    // Clearing a retained message delivers an empty one.
    if (payload.length === 0 || this.ending) return;
    try {
      this.take(topic, payload, isStored);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.warn(error.code, `Ignored a message on ${topic.slice(0, 200)}. ${error.message}`);
    }
    this.advance();
  }

  tick(now: number): void {
    this.now = now;
    const { oldest } = this.outbox;
    if (oldest && now - oldest.since > this.settings.timeoutMs) {
      this.ending ??= { kind: 'no-echo', topic: oldest.topic };
    }
    this.advance();
    if (now >= this.nextBeat && !this.ending) this.beat();
  }

  private take(topic: string, payload: Uint8Array, isStored: boolean): void {
    const { agent, now } = this;
    const address = this.topics.addressOf(topic);
    if (!address) throw badMessage('That is no topic of this run.');
    const watch = this.watches.get(address.from);
    if (!watch && address.from !== agent.name) throw noNeighbor(address.from, agent.name);
    if (payload.length > MOST_MESSAGE_BYTES) throw tooLarge('It', payload.length);
    const text = new TextDecoder().decode(payload);
    if (!watch) return this.takeOwn(topic, text, isStored);

    const data = this.opened(text);
    const content = address.to === undefined ? readStatus(data) : messageAt(address, data);
    if (content.file !== agent.file) {
      watch.hasOtherFile = true;
      const { code, message } = differentFile(address.from, agent.name);
      return this.warn(code, `${message} Its messages are ignored.`);
    }
    if ('instance' in content) return watch.notice(now, content);
    const replies = agent.receive(content);
    watch.notice(now);
    this.send(replies);
  }

  private takeOwn(topic: string, text: string, isStored: boolean): void {
    if (this.outbox.confirm(topic, text, this.now) || topic !== this.statusTopic) return;
    const { instance } = readStatus(this.opened(text));
    if (instance === this.settings.instance) return;
    if (isStored) {
      this.foundEarlierAt ??= this.now;
    } else if (instance < this.settings.instance) {
      this.ending = { kind: 'started-twice' };
    } else {
      this.warn(
        'started-twice',
        `${showName(this.agent.name)} was started a second time. This first one goes on.`,
      );
      // The second process ends when it reads this.
      this.outbox.restore(topic, this.now);
    }
  }

  private opened(text: string): unknown {
    let data: { run?: unknown } | null;
    try {
      data = JSON.parse(text) as typeof data;
    } catch {
      throw badMessage('It is not JSON.');
    }
    if (data?.run === undefined) throw badMessage('It names no run.');
    if (data.run !== this.settings.run) throw badMessage('It belongs to another run.');
    return data;
  }

  private advance(): void {
    if (this.ending) return;
    if (this.phase === 'joining') this.join();
    if (this.phase === 'deciding') this.decide();
    if (this.phase === 'lingering') this.linger();
  }

  /** It sends nothing until the broker has passed its status on, and an earlier process has had time to object. */
  private join(): void {
    const { foundEarlierAt } = this;
    if (this.outbox.lastEcho < (foundEarlierAt === undefined ? 0 : foundEarlierAt + this.beatMs)) return;
    if (foundEarlierAt !== undefined) {
      const again = `${showName(this.agent.name)} has been in the run ${showName(this.settings.run)} before`;
      this.warn('run-reused', `${again}, and its old messages still count. For a new run, take a new id.`);
    }
    this.phase = 'deciding';
    this.send(this.agent.start());
  }

  private decide(): void {
    const { agent, limit } = this;
    const { step = 0, from = [] } = agent.awaited ?? {};
    for (const neighbor of from) {
      const watch = this.watches.get(neighbor)!;
      const isSilent = watch.isSilentSince(limit);
      if (!isSilent && !watch.hadSentBy(step, limit)) continue;
      watch.isGivenUp = isSilent || watch.isDone;
      this.missed.add(neighbor);
      const cause = isSilent
        ? 'stayed silent past the timeout'
        : `sent a message in step ${step} that did not arrive`;
      this.warn('missed', `${showName(neighbor)} ${cause}, and counts as missed.`);
      this.send(watch.isGivenUp ? agent.giveUp(neighbor) : agent.miss(neighbor, step));
    }
    if (agent.pick === undefined) return;
    this.phase = 'lingering';
    this.beat();
    this.listener.picked(agent.pick, [...this.missed]);
  }

  /** A neighbor that is not done may need its messages again, if the broker restarts. */
  private linger(): void {
    const needsNothing = (watch: NeighborWatch): boolean =>
      watch.isDone || watch.isGivenUp || watch.isSilentSince(this.limit);
    if (this.outbox.oldest || ![...this.watches.values()].every(needsNothing)) return;
    const otherFiles = [...this.watches].filter(([, watch]) => watch.hasOtherFile).map(([name]) => name);
    this.ending = { kind: 'done', otherFiles };
  }

  /** Silence is timed by the echoes, so that nobody counts as missed while it is the broker that hangs. */
  private get limit(): number {
    return this.outbox.lastEcho - this.settings.timeoutMs;
  }

  private send(messages: readonly AgentMessage[]): void {
    for (const message of messages) {
      this.sent = message.step;
      this.publish(this.topics.of(message), message);
    }
  }

  private beat(): void {
    const { file } = this.agent;
    const status: Status = {
      file,
      instance: this.settings.instance,
      sent: this.sent,
      done: this.phase === 'lingering',
    };
    this.publish(this.statusTopic, status);
    this.nextBeat = this.now + this.beatMs;
  }

  private publish(topic: string, content: Status | AgentMessage): void {
    const payload = JSON.stringify({ run: this.settings.run, ...content });
    const { length } = new TextEncoder().encode(payload);
    if (length <= MOST_MESSAGE_BYTES) return this.outbox.publish(topic, payload, this.now);
    this.warn('too-large', `${tooLarge('Its own pick', length).message} Its neighbors will miss it.`);
  }

  private warn(code: string, message: string): void {
    if (this.warnings.has(message) || (this.warnings.size >= MOST_WARNINGS && code !== 'missed')) return;
    this.warnings.add(message);
    this.listener.warned(new InputError(code, message));
  }
}

/** The broker's access rules vouch for the topic, and not for what the message says of itself. */
function messageAt({ from, to, step }: Address, data: unknown): AgentMessage {
  const message = readMessage(data);
  if (message.from === from && message.to === to && message.step === step) return message;
  throw badMessage("Its sender, receiver or step is not its topic's.");
}

function tooLarge(subject: string, bytes: number): InputError {
  const sizes = `${formatInteger(bytes)} bytes, over the limit of ${formatInteger(MOST_MESSAGE_BYTES)}`;
  return new InputError('too-large', `${subject} has ${sizes}.`);
}
