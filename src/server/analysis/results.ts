import type { BoundsReport } from '../../bounds/report.js';
import { hasNamesOrRequirements, hasUnseenGround, runPicksOf } from '../../coverage/report.js';
import type { LiveCoverage } from '../../coverage/results.js';
import type { CurvePoint } from '../../design/results.js';
import type { BlindRivals } from '../../local/report.js';
import { lastAnswer } from '../../model/last-answer.js';
import { type Field, hasStrategies } from '../../model/network.js';
import type { Extra } from '../../preview/from-page.js';
import type { PackedNetwork } from '../../preview/packed-network.js';
import type { GraphLayout } from '../../render/layout/layout.js';
import { unpackAnalysis } from '../../solve/packed-analysis.js';
import { deservesQuickOptimum } from '../../solve/optimum/quick.js';
import type { Playback } from '../../solve/protocols/playback.js';
import type { Optimum, RunAnalysis, SynchronousRun } from '../../solve/results.js';
import type { Comparison } from '../../trials/comparison.js';
import type { StressResult } from '../../trials/results.js';
import type { Suggestions } from '../worker/live-jobs.js';
import type { WorkerPool } from '../worker/pool.js';
import type { Revision } from './revision.js';
import { Slot, type SlotKey, type SlotListener, type SlotState } from './slot.js';

export type Want = Extra | 'layout';

/** The results over trials, which a user starts and can cancel. */
export type TrialsName = 'stress' | 'comparison';

interface Values {
  /** Undefined for a file without strategies. */
  readonly coverage: RunAnalysis | undefined;
  readonly seen: LiveCoverage;
  readonly quickOptimum: Optimum;
  readonly bounds: BoundsReport;
  readonly rivals: BlindRivals;
  readonly layout: GraphLayout;
  readonly synchronous: SynchronousRun;
  readonly playback: Playback;
  readonly suggestions: Suggestions;
  readonly curve: CurvePoint[];
  readonly stress: StressResult;
  readonly comparison: Comparison;
}

type ResultName = keyof Values;

/** A part is absent until its work has begun. */
export type ResultStates = { readonly [Name in ResultName]?: SlotState<Values[Name]> };

/** What the workers find for one file. Each result is kept for as long as what it rests on is unchanged. */
export class Results {
  readonly slots: { readonly [Name in ResultName]: Slot<Values[Name]> };
  private readonly keysOf = lastAnswer(keysOf);

  constructor(
    private readonly pool: WorkerPool,
    listener: SlotListener,
  ) {
    this.slots = {
      coverage: new Slot(listener),
      seen: new Slot(listener),
      quickOptimum: new Slot(listener),
      bounds: new Slot(listener),
      rivals: new Slot(listener),
      layout: new Slot(listener),
      synchronous: new Slot(listener),
      playback: new Slot(listener),
      suggestions: new Slot(listener),
      curve: new Slot(listener),
      stress: new Slot(listener),
      comparison: new Slot(listener),
    };
  }

  /** Starts whatever is wanted and missing, and stops what is no longer wanted. */
  compute({ network, document }: Revision, wants: ReadonlySet<Want>, seconds: number): void {
    if (!network) return;
    const { pool, slots } = this;
    const { topology, working = topology } = network;
    const { field } = document;
    const keys = this.keysOf(network, field);
    const hasPicks = hasStrategies(field);
    slots.coverage.ensure(keys.coverage, async ({ signal }) =>
      hasPicks ? unpackAnalysis(await pool.run('coverage', network, { signal })) : undefined,
    );
    slots.bounds.ensure(keys.bounds, (options) =>
      pool.run('bounds', { topology: working, seconds }, options),
    );
    if (hasPicks) {
      slots.rivals.ensure(keys.rivals, (options) => pool.run('rivals', { network, seconds }, options));
    }
    if (wants.has('layout')) {
      slots.layout.ensure(keys.layout, (options) =>
        pool.run('layout', { topology, names: namesOf(field) }, options),
      );
    }

    // The extras wait for the quick results, so as not to slow them.
    const coverage = slots.coverage.get(keys.coverage);
    const runExtra = <Name extends ResultName>(
      name: Name,
      isWanted: boolean,
      work: Parameters<Slot<Values[Name]>['ensure']>[1],
    ): void => {
      if (isWanted && coverage?.isRunning === false) slots[name].ensure(keys[name], work);
      else if (!isWanted || !slots[name].get(keys[name])) slots[name].stop();
    };
    const isSeenWanted = hasNamesOrRequirements(field) || (hasUnseenGround(field) && wants.size > 0);
    runExtra('seen', isSeenWanted && !coverage?.error, ({ signal }) =>
      pool.run('seen', { network, picks: runPicksOf(coverage?.value) }, { signal }),
    );
    // It stays while a change of links brings new runs.
    const isOptimumWanted = hasPicks && (!coverage?.value || deservesQuickOptimum(field, coverage.value));
    runExtra('quickOptimum', isOptimumWanted && !coverage?.error, ({ signal }) =>
      pool.run('quickOptimum', network, { signal }),
    );
    runExtra('synchronous', hasPicks && wants.has('synchronous'), (options) =>
      pool.run('synchronous', network, options),
    );
    runExtra('playback', hasPicks && wants.has('playback'), (options) =>
      pool.run('playback', network, options),
    );
    runExtra('suggestions', wants.has('designs'), ({ signal }) =>
      pool.run('suggestions', network, { signal }),
    );
    runExtra('curve', wants.has('designs'), (options) => pool.run('curve', network, options));
    runExtra('comparison', wants.has('comparison'), ({ signal, onShare }) =>
      pool.run('comparison', network, { signal, onProgress: ({ done, total }) => onShare(done / total) }),
    );
    runExtra('stress', wants.has('stress'), ({ signal, onShare, onProgress }) =>
      pool.run('stress', network, {
        signal,
        onProgress: (news) => ('done' in news ? onShare(news.done / news.total) : onProgress(news)),
      }),
    );
  }

  statesOf({ network, document }: Revision): ResultStates {
    if (!network) return {};
    const keys = this.keysOf(network, document.field);
    const names = Object.keys(this.slots) as ResultName[];
    return Object.fromEntries(names.map((name) => [name, this.slots[name].get(keys[name])]));
  }

  forgetSearches(): void {
    this.slots.bounds.clear();
    this.slots.rivals.clear();
  }

  dispose(): void {
    for (const slot of Object.values(this.slots)) slot.clear();
  }
}

/** What each result rests on. So moving a disk repeats no search of the links, and a comment repeats nothing. */
function keysOf(
  { contents, terms, topology, working = topology }: PackedNetwork,
  field: Field,
): Record<ResultName, SlotKey> {
  return {
    coverage: [contents, topology],
    seen: [contents, terms, topology],
    quickOptimum: [contents],
    bounds: [working],
    rivals: [contents, working],
    // The names set the nodes' widths.
    layout: [topology, namesOf(field).join('\n')],
    synchronous: [contents, topology],
    playback: [contents, topology],
    suggestions: [contents, terms, topology],
    curve: [contents, terms],
    stress: [contents, terms, topology],
    comparison: [contents, terms, topology],
  };
}

function namesOf({ agents }: Field): string[] {
  return agents.map((agent) => agent.name);
}

export function hasCoverage({ coverage }: ResultStates): boolean {
  return coverage?.isRunning === false;
}

/** Whether each search has its first answer, or has failed. */
export function hasFirstGuarantees({ bounds, rivals }: ResultStates): boolean {
  const isSilent = (state?: SlotState<unknown>): boolean => state?.isRunning === true && !state.value;
  return bounds !== undefined && !isSilent(bounds) && !isSilent(rivals);
}
