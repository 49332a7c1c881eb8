import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Findings } from '../../editor/findings.js';
import { imagePathProblem } from '../../language/resolve/image-path.js';
import { InputError } from '../../model/errors.js';
import type { PackedNetwork } from '../../preview/packed-network.js';
import type { Optimum } from '../../solve/results.js';
import { type EditorSettings, readSettings } from '../settings.js';
import type { WorkerPool } from '../worker/pool.js';
import { FindingsBuilder } from './findings.js';
import { Results, type ResultStates, type TrialsName, type Want } from './results.js';
import { parseRevision, type Revision } from './revision.js';
import { Slot, type SlotState } from './slot.js';

const SHORTEST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 400;
const CHARACTERS_PER_PAUSE_MS = 5000;

interface SessionHost {
  readonly pool: WorkerPool;
  readImage(path: string): Promise<string>;
  changed(): void;
  failed(error: unknown): void;
}

/** The live analysis of one open text. Nothing that it gives out belongs to an older text. */
export class Session {
  /** Undefined until the editor has given them. */
  private knownSettings: EditorSettings | undefined;
  private revision: Revision | undefined;
  private lastNetwork: PackedNetwork | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private skipsPause = true;
  /** Until somebody looks at the file, it is only parsed. */
  private isAnalysed = false;
  /** What each party wants besides the live results. */
  private readonly wants = new Map<unknown, readonly Want[]>();
  private readonly waiters: (() => void)[] = [];
  private isDisposed = false;
  private readonly results: Results;
  private readonly imageSlot: Slot<string>;
  private readonly builder = new FindingsBuilder();

  constructor(
    readonly text: TextDocument,
    private readonly host: SessionHost,
  ) {
    const listener = { changed: () => this.advance(), failed: (error: unknown) => host.failed(error) };
    this.results = new Results(host.pool, listener);
    this.imageSlot = new Slot(listener);
  }

  /** The parse of the text as it is now, if that is ready. */
  get current(): Revision | undefined {
    return this.revision;
  }

  get settings(): EditorSettings {
    return this.knownSettings ?? readSettings();
  }

  get states(): ResultStates {
    return this.revision ? this.results.statesOf(this.revision) : {};
  }

  get findings(): Findings {
    return this.revision ? this.builder.findingsOf(this.revision, this.states) : {};
  }

  /** The plan's image as a data URL, or why it cannot be shown. */
  get image(): SlotState<string> | undefined {
    return this.imageSlot.get([this.revision?.document.field.image?.path]);
  }

  textChanged(): void {
    const typingPause = SHORTEST_PAUSE_MS + this.text.getText().length / CHARACTERS_PER_PAUSE_MS;
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => this.parse(),
      this.skipsPause ? 0 : Math.min(LONGEST_PAUSE_MS, typingPause),
    );
    this.skipsPause = false;
    this.revision = undefined;
    this.advance();
  }

  /** The next change is one whole edit of ours, so there is no typing to wait for. */
  expectEdit(): void {
    this.skipsPause = true;
  }

  /** Parses now, without waiting for a pause in the typing. */
  parse(): Revision {
    if (this.revision) return this.revision;
    const revision = parseRevision(this.text.getText(), this.text.version, this.lastNetwork);
    this.revision = revision;
    this.lastNetwork = revision.network ?? this.lastNetwork;
    this.advance();
    return revision;
  }

  /**
   * The current parse, once a pause in the typing has brought one. Undefined if the file is closed or the signal
   * comes: an editor asks at each keystroke and cancels at the next, and all those answers would come at once.
   */
  async parsedAfterPause(signal: AbortSignal): Promise<Revision | undefined> {
    const isWanted = (): boolean => !this.isDisposed && !signal.aborted;
    await this.until(() => Boolean(this.revision && this.knownSettings) || !isWanted(), signal);
    return isWanted() ? this.revision : undefined;
  }

  /** Turns the workers on. */
  analyse(): void {
    if (this.isAnalysed) return;
    this.isAnalysed = true;
    this.advance();
  }

  want(party: unknown, wants: readonly Want[]): void {
    if (wants.length > 0) this.wants.set(party, wants);
    else this.wants.delete(party);
    this.isAnalysed = true;
    this.advance();
  }

  /** Waits until the test passes. False if the text changes first, or has errors, or the signal comes. */
  async waitFor(
    revision: Revision,
    isReady: (states: ResultStates) => boolean,
    signal?: AbortSignal,
  ): Promise<boolean> {
    this.analyse();
    const isLive = (): boolean =>
      this.revision === revision && revision.network !== undefined && !this.isDisposed && !signal?.aborted;
    await this.until(() => !isLive() || isReady(this.states), signal);
    return isLive();
  }

  configure(pending: Promise<EditorSettings>): void {
    void pending.then((settings) => {
      if (settings.searchSeconds !== this.settings.searchSeconds) this.results.forgetSearches();
      this.knownSettings = settings;
      this.advance();
    });
  }

  recordOptimum(contents: string, optimum: Optimum): void {
    this.builder.recordOptimum(contents, optimum);
    this.advance();
  }

  /** They stay cancelled, even with their view open, until the network changes or `retryTrials` is called. */
  cancelTrials(name: TrialsName): void {
    this.results.slots[name].abandon(new InputError('stopped', 'The trials were cancelled.'));
  }

  retryTrials(name: TrialsName): void {
    if (this.states[name]?.error) this.results.slots[name].clear();
  }

  reloadImage(): void {
    this.imageSlot.clear();
    this.advance();
  }

  dispose(): void {
    this.isDisposed = true;
    clearTimeout(this.timer);
    this.results.dispose();
    this.imageSlot.clear();
    this.wake();
  }

  private advance(): void {
    if (this.isDisposed) return;
    if (this.revision && this.knownSettings && this.isAnalysed) {
      const wants = new Set([...this.wants.values()].flat());
      this.results.compute(this.revision, wants, this.knownSettings.searchSeconds);
      this.loadImage(this.revision.document.field.image?.path);
    }
    this.host.changed();
    this.wake();
  }

  private loadImage(path: string | undefined): void {
    if (path === undefined || imagePathProblem(path)) return;
    this.imageSlot.ensure([path], () => this.host.readImage(path));
  }

  /** The test is tried at each change, and when the signal comes. */
  private async until(isOver: () => boolean, signal?: AbortSignal): Promise<void> {
    const wake = (): void => this.wake();
    signal?.addEventListener('abort', wake);
    while (!isOver()) await new Promise<void>((resolve) => this.waiters.push(resolve));
    signal?.removeEventListener('abort', wake);
  }

  private wake(): void {
    for (const resolve of this.waiters.splice(0)) resolve();
  }
}
