const ROOT = 'subnet';

/** Whose message a topic carries. Without a receiver, it is the sender's status. */
export interface Address {
  readonly from: string;
  readonly to?: string;
  readonly step?: number;
}

/**
 * The topics of one run. A topic retains only its last message, so there is one for each sender, receiver and
 * step: subnet/RUN/SENDER/RECEIVER/STEP. An agent's signs of life go to subnet/RUN/SENDER/status.
 */
export class Topics {
  private readonly prefix: string;

  constructor(run: string) {
    this.prefix = `${ROOT}/${escaped(run)}`;
  }

  of({ from, to, step }: Address): string {
    return `${this.prefix}/${escaped(from)}/${to === undefined ? 'status' : `${escaped(to)}/${step}`}`;
  }

  /** What is sent to the agent, its neighbors' signs of life, and the echo of all that it sends itself. */
  filtersFor(agent: string, neighbors: readonly string[]): string[] {
    const statuses = [agent, ...neighbors].map((from) => this.of({ from }));
    return [`${this.prefix}/+/${escaped(agent)}/+`, `${this.prefix}/${escaped(agent)}/+/+`, ...statuses];
  }

  /** Undefined for a topic that `of` does not give. */
  addressOf(topic: string): Address | undefined {
    const [from, to, step] = topic.split('/').slice(2).map(unescaped);
    const address = step === undefined ? { from } : { from, to, step: Number(step) };
    return from !== undefined && this.of(address) === topic ? address : undefined;
  }
}

/** As in a URL, which also takes care of the wildcards # and +, and of the separator. */
function escaped(name: string): string {
  return encodeURIComponent(name.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

function unescaped(level: string): string {
  try {
    return decodeURIComponent(level);
  } catch {
    return level;
  }
}
