import TinyQueue from 'tinyqueue';
import type { Dag } from '../model/dag.js';
import type { Field } from '../model/network.js';
import { ascending } from '../model/order.js';
import type { Steps } from '../work/steps.js';
import { BlindBounds } from './blind-bounds.js';
import { MOST_PATCH_ENTRIES, type Patch, Patches } from './patches.js';
import type { BlindRivals } from './report.js';
import { Rivals, type RivalSet, STEPS_PER_RIVAL } from './rivals.js';

/** A patch with more agents than this is cut at once: a partition of so many costs more than it saves. */
const MOST_AGENTS_TO_PARTITION = 1000;
/** Neighboring patches share strategies, so places are listed for this many times more patches each time. */
const BATCH_GROWTH = 4;
/** Where the places of a patch are too many, those of this many strategies still give a lower end. */
const STRATEGIES_TO_SAMPLE = 100;
/** Targets are listed all at once if that takes no more than this, which is some two million memberships. */
const STEPS_FOR_ALL_TARGETS = 20_000_000;

/** `upper` is verified for every place in the patch, or for the set. */
type OpenPatch = { readonly patch: Patch; readonly upper: number };
type OpenSet = { readonly set: RivalSet; readonly upper: number };

/**
 * Best-first branch and bound for k. It cuts only the patches that could hold more blind rivals than it has
 * found, and lists places only in those that are left. At any moment the open patches and sets hold the
 * rivals of every place that could raise k, so the largest of their bounds is a true upper end.
 */
export class BlindSearch {
  private readonly rivals: Rivals;
  private readonly bounds: BlindBounds;
  private readonly open = new TinyQueue<OpenPatch | OpenSet>([], (a, b) => b.upper - a.upper);
  private upper: number;
  /** The largest bound that no more work can lower. */
  private finalUpper = 0;
  private entries = 0;
  private isFinished = false;

  constructor(
    private readonly field: Field,
    dag: Dag,
  ) {
    this.rivals = new Rivals(field);
    this.bounds = new BlindBounds(dag);
    this.upper = this.bounds.quickUpper(this.rivals.agentsOf(this.rivals.used));
  }

  get result(): BlindRivals {
    const { lower, most } = this.bounds;
    const { upper } = this;
    return { blind: { lower, upper }, ...most, settled: this.isFinished || lower === upper };
  }

  *run(): Steps {
    const { rivals, open } = this;
    const targets = rivals.areTargets
      ? yield* rivals.setsOf(rivals.used, 0, STEPS_FOR_ALL_TARGETS)
      : undefined;
    if (targets) yield* this.openSets(targets, this.upper);
    else yield* this.searchPatches(new Patches(this.field, rivals.used));
    for (let next = this.takeOpen(); next && 'set' in next; next = this.takeOpen()) {
      yield* this.closeSet(next);
    }
    this.lowerTo(open.peek()?.upper ?? 0);
    this.isFinished = true;
  }

  private *searchPatches(patches: Patches): Steps {
    for (const root of patches.roots) this.openPatch(root, this.upper);
    let batch: OpenPatch[] = [];
    let batchSize = 1;
    for (;;) {
      const next = this.takeOpen(batch[0]);
      if (!next && batch.length === 0) return;
      if (next && 'set' in next) yield* this.closeSet(next, batch[0]);
      else if (next && !(yield* this.cut(next, patches))) batch.push(next);
      if (next && batch.length < batchSize) continue;
      yield* this.listPlaces(batch);
      batch = [];
      batchSize *= BATCH_GROWTH;
    }
  }

  /** The entry with the largest bound, if it could raise k. `held` is the largest that is out of the queue. */
  private takeOpen(held?: OpenPatch): OpenPatch | OpenSet | undefined {
    const top = this.open.peek()?.upper ?? 0;
    this.lowerTo(top, held);
    return top > this.bounds.lower ? this.open.pop() : undefined;
  }

  private lowerTo(upper: number, held?: OpenPatch): void {
    const largest = Math.max(upper, held?.upper ?? 0, this.finalUpper, this.bounds.lower);
    this.upper = Math.min(this.upper, largest);
  }

  /** False if the patch is to be cut no further. */
  private *cut({ patch, upper }: OpenPatch, patches: Patches): Steps<boolean> {
    const { rivals, bounds } = this;
    const sample = patches.sample(patch);
    const agents = rivals.agentsOf(sample?.strategies ?? []);
    if (sample && agents.length > bounds.lower && bounds.quickUpper(agents) > bounds.lower) {
      const covering = rivals.agentsOf(sample.strategies.filter((each) => patches.covers(each, sample.at)));
      bounds.raiseGreedily({ agents: covering.sort(ascending), place: { at: sample.at } });
    }
    const areBlind = (one: number, other: number): boolean =>
      !bounds.areLinked(rivals.firstAgentOf(one), rivals.firstAgentOf(other));
    const halves = this.entries < MOST_PATCH_ENTRIES ? patches.halvesOf(patch, areBlind) : [];
    for (const half of halves) this.openPatch(half, upper);
    yield 500 + 4 * STEPS_PER_RIVAL * patch.strategies.length + bounds.takeSteps();
    return halves.length > 0;
  }

  private openPatch(patch: Patch, parentUpper: number): void {
    const agents = this.rivals.agentsOf(patch.strategies);
    const own = agents.length > MOST_AGENTS_TO_PARTITION ? agents.length : this.bounds.quickUpper(agents);
    const upper = Math.min(own, parentUpper);
    this.entries += patch.strategies.length;
    if (upper > this.bounds.lower) this.open.push({ patch, upper });
  }

  /** Replaces patches, the largest bound first, by the sets of rivals at their places. */
  private *listPlaces(all: readonly OpenPatch[]): Steps {
    const { rivals, bounds } = this;
    const batch = all.filter(({ upper }) => upper > Math.max(bounds.lower, this.finalUpper));
    if (batch.length === 0) return;
    const strategies = [...new Set(batch.flatMap(({ patch }) => patch.strategies))].sort(ascending);
    const sets = yield* rivals.setsOf(strategies, bounds.lower);
    if (sets) return yield* this.openSets(sets, this.upper);
    if (batch.length > 1) {
      yield* this.listPlaces(batch.slice(0, batch.length >> 1));
      return yield* this.listPlaces(batch.slice(batch.length >> 1));
    }
    const some = yield* rivals.setsOf(strategies.slice(0, STRATEGIES_TO_SAMPLE), bounds.lower);
    yield* this.openSets(some ?? [], this.upper);
    yield* this.openSets([{ agents: rivals.agentsOf(strategies).sort(ascending) }], batch[0].upper);
  }

  private *openSets(sets: readonly RivalSet[], known: number): Steps {
    const { bounds } = this;
    for (const set of sets) {
      const upper = Math.min(bounds.quickUpper(set.agents), known);
      if (upper > bounds.lower) bounds.raiseGreedily(set);
      if (upper > bounds.lower) this.open.push({ set, upper });
      yield 50 + bounds.takeSteps();
    }
  }

  private *closeSet({ set, upper }: OpenSet, held?: OpenPatch): Steps {
    let best = upper;
    yield* this.bounds.search(set, (found) => {
      best = Math.min(best, found);
      this.lowerTo(Math.max(best, this.open.peek()?.upper ?? 0), held);
    });
    this.finalUpper = Math.max(this.finalUpper, best);
    yield this.bounds.takeSteps();
  }
}
