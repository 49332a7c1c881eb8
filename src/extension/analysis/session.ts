import type { Findings } from '../../editor/findings.js';
import type { Optimum } from '../../solve/results.js';
import type { WorkerPool } from '../worker/pool.js';
import { type Outcomes, Results, type Want } from './results.js';
import { parseRevision, type Revision, type TextSource } from './revision.js';

const SHORTEST_PAUSE_MS = 50;

const LONGEST_PAUSE_MS = 400;
const CHARACTERS_PER_PAUSE_MS = 5000;

export interface SessionHost {
  readonly pool: WorkerPool;
  searchSeconds(): number;
  changed(): void;
  failed(error: unknown): void;
}

/** The live analysis of one open text. Nothing that it gives out belongs to an older text. */
export class Session {
  private revision: Revision | undefined;
  private parsing: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;
  /** Undefined while nobody looks at the file: then it is only parsed. */
  private wants: ReadonlySet<Want> | undefined;
  private readonly waiters: (() => void)[] = [];
  private isDisposed = false;
  private readonly results: Results;

  constructor(
    private readonly source: TextSource,
    private readonly host: SessionHost,
  ) {
    this.results = new Results(host.pool, {
      changed: () => this.advance(),
      failed: (error) => host.failed(error),
    });
    this.timer = setTimeout(() => void this.parsed());
  }

  /** The parse of the text as it is now, if that is ready. */
  get current(): Revision | undefined {
    return this.revision?.version === this.source.version ? this.revision : undefined;
  }

  get findings(): Findings {
    return this.current ? this.results.findingsOf(this.current) : {};
  }

  get outcomes(): Outcomes {
    return this.current ? this.results.outcomesOf(this.current) : {};
  }

  textChanged(): void {
    const length = this.revision?.document.text.length ?? 0;
    const pause = Math.min(LONGEST_PAUSE_MS, SHORTEST_PAUSE_MS + length / CHARACTERS_PER_PAUSE_MS);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.parsed(), pause);
    this.advance();
  }

  /** Parses now, without waiting for a pause in the typing. */
  async parsed(): Promise<Revision> {
    for (;;) {
      if (this.current) return this.current;
      await (this.parsing ??= this.parse().finally(() => (this.parsing = undefined)));
    }
  }

  /** The current parse, once a pause in the typing has brought one. Undefined if the file is closed. */
  async parsedAfterPause(): Promise<Revision | undefined> {
    while (!this.current && !this.isDisposed) await this.nextChange();
    return this.current;
  }

  /** Turns the workers on, and with `wants`, sets what they compute besides coverage and bounds. */
  analyse(wants?: Iterable<Want>): void {
    if (this.wants && !wants) return;
    this.wants = new Set(wants);
    this.advance();
  }

  /** Waits until the test passes. False if the text changes first, or has errors. */
  async waitFor(revision: Revision, isReady: (outcomes: Outcomes) => boolean): Promise<boolean> {
    this.analyse();
    const isLive = (): boolean =>
      this.current === revision && revision.graph !== undefined && !this.isDisposed;
    while (isLive() && !isReady(this.outcomes)) await this.nextChange();
    return isLive();
  }

  recordOptimum(fieldKey: string, optimum: Optimum): void {
    this.results.recordOptimum(fieldKey, optimum);
    this.advance();
  }

  searchAgain(): void {
    this.results.forgetBounds();
    this.advance();
  }

  dispose(): void {
    this.isDisposed = true;
    clearTimeout(this.timer);
    this.results.dispose();
    this.wake();
  }

  private async parse(): Promise<void> {
    const revision = await parseRevision(this.source);
    if (!revision) return;
    this.revision = revision;
    this.advance();
  }

  private advance(): void {
    if (this.isDisposed) return;
    if (this.current && this.wants) this.results.compute(this.current, this.wants, this.host.searchSeconds());
    this.host.changed();
    this.wake();
  }

  private nextChange(): Promise<void> {
    return new Promise((resolve) => this.waiters.push(resolve));
  }

  /** In turns, or the work of every feature that waits would add up to one long stall. */
  private wake(): void {
    const waiters = this.waiters.splice(0);
    const wakeNext = (): void => {
      waiters.shift()?.();
      if (waiters.length > 0) setImmediate(wakeNext);
    };
    setImmediate(wakeNext);
  }
}

export function hasCoverage({ evaluation }: Outcomes): boolean {
  return evaluation?.isRunning === false;
}

export function hasFirstBounds({ bounds }: Outcomes): boolean {
  return bounds !== undefined && (bounds.value !== undefined || !bounds.isRunning);
}
