import { InputError } from '../model/errors.js';
import type { Point, Target } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import type { FieldObjective } from '../objective/base-objective.js';
import type { CellTable } from '../objective/cell-table.js';
import { fieldObjectiveOf } from '../objective/field-objective.js';
import { isSensor } from '../shapes/table.js';
import { STEPS_PER_SECOND, type Steps, within } from '../work/steps.js';
import { type Aim, alwaysOn, isTotal, Measure } from './aims.js';
import type { Candidate, Supply } from './supply.js';
import { missedBy, samplesOf } from './witnesses.js';

/** Samples in a typical view. Where all must be seen, the witnesses that come later do the fine work. */
const SAMPLES_IN_VIEW = { share: 200, all: 30, least: 10 };
const SAMPLES = { least: 400, most: 150_000, inAllViews: 2_000_000 };
/** The exact cells of so few candidates are worth a try of this many steps. */
const EXACT_CELLS = { candidates: 400, steps: 2 * STEPS_PER_SECOND };
const WITNESSES_AT_ONCE = 500;
const MOST_AIMED = 3000;

/** Some of the places of one aim, grouped by the candidates that see them. */
export interface Part {
  readonly aim: Aim;
  /**
   * `exact` places are all of the aim's, and `sampled` ones stand for all. A `witness` lies where some placement
   * left a gap, so witnesses stand for nothing but themselves.
   */
  readonly kind: 'exact' | 'sampled' | 'witness';
  readonly cells: CellTable;
  /** The weight of its places, and what the sensors that are there already see of it. */
  readonly total: number;
  readonly had: number;
}

interface Source extends Pick<Part, 'aim' | 'kind'> {
  readonly points?: readonly Target[];
}

/** The candidates, against the places of each aim. Both grow as the search goes on. */
export class PlacingTable {
  readonly candidates: Candidate[] = [];
  private readonly indexes = new Map<string | number, number>();
  private sources: Source[] = [];
  /** One for each of the first sources. */
  private built: Part[] = [];
  /** Whether some parts were built before the latest candidates came. */
  private isStale = false;

  constructor(private readonly supply: Supply) {
    this.include(supply.candidates);
  }

  /** Adds those that are new, and gives the index of each. */
  include(candidates: readonly Candidate[]): number[] {
    return candidates.map((candidate) => {
      const key = candidate.shared ?? JSON.stringify(candidate.strategy);
      let index = this.indexes.get(key);
      if (index === undefined) {
        index = this.candidates.push(candidate) - 1;
        this.indexes.set(key, index);
        this.isStale ||= this.built.length > 0;
      }
      return index;
    });
  }

  *addAim(aim: Aim): Steps {
    const { measure } = aim;
    if (!OBJECTIVE_TRAITS[measure.field.objective].scoresGround) {
      this.aimAt(measure, missedBy(measure, []));
      this.sources.push({ aim, kind: 'exact' });
      return;
    }
    // Edges that coincide leave cells of next to no area, which a proof for all of the ground must not count.
    const mayBeExact = this.supply.isComplete && this.candidates.length <= EXACT_CELLS.candidates;
    if (mayBeExact && !isTotal(aim)) {
      yield* this.parts();
      const part = yield* within(EXACT_CELLS.steps, this.build({ aim, kind: 'exact' }));
      if (part) {
        this.built.push(part);
        this.sources.push(part);
        return;
      }
    }
    this.sources.push({ aim, kind: 'sampled', points: samplesOf(measure, this.sampleCountFor(aim)) });
  }

  /** Looks closer at what these candidates miss. False if that has taught the table nothing. */
  addWitnesses(aim: Aim, chosen: readonly Candidate[]): boolean {
    const { measure } = aim;
    if (this.sources.some((source) => source.aim === aim && source.kind === 'exact')) return false;
    const missed = missedBy(
      measure,
      chosen.map(({ strategy }) => strategy),
    ).slice(0, WITNESSES_AT_ONCE);
    const points = this.aimAt(measure, missed);
    if (points.length > 0) this.sources.push({ aim, kind: 'witness', points });
    return points.length > 0;
  }

  /** The places of one aim serve another, of the same measure. */
  replaceAim(old: Aim, aim: Aim): void {
    const replaced = <Item extends Source>(item: Item): Item => (item.aim === old ? { ...item, aim } : item);
    this.sources = this.sources.map(replaced);
    this.built = this.built.map(replaced);
  }

  *parts(): Steps<readonly Part[]> {
    if (this.isStale) {
      [this.sources, this.built, this.isStale] = [withWitnessesJoined(this.sources), [], false];
    }
    return yield* this.partsSoFar();
  }

  /** Quicker, but in the older parts the newer candidates see nothing. That will do for greedy, and for no bound. */
  *partsSoFar(): Steps<readonly Part[]> {
    for (const source of this.sources.slice(this.built.length)) {
      const part = yield* this.build(source);
      if (!part) {
        const message = 'There are too many candidates, or they overlap too much, to choose among them.';
        throw new InputError('limit', message);
      }
      this.built.push(part);
    }
    return this.built;
  }

  private *build({ aim, kind, points }: Source): Steps<Part | undefined> {
    const objective = this.objectiveOf(aim.measure, this.candidates, points);
    const cells = yield* objective.cells([...this.candidates.keys()]);
    return cells && { aim, kind, cells, total: objective.total ?? 0, had: objective.fixedValue };
  }

  /** Aims new candidates at the points that none sees. Returns the points that some candidate sees then. */
  private aimAt(measure: Measure, points: readonly Target[]): Target[] {
    if (!points.some(({ position }) => position)) return [];
    const seenBy = (candidates: readonly Candidate[]): boolean[] =>
      fieldObjectiveOf({
        ...measure.field,
        objective: 'targets',
        targets: points,
        strategies: candidates.flatMap(({ strategy }) => (isSensor(strategy) ? strategy : [])),
      }).coveredTargets(candidates.filter(({ strategy }) => isSensor(strategy)).keys());
    const isSeen = seenBy(this.candidates);
    const unseen = points.flatMap(({ position }, at): Point[] => (position && !isSeen[at] ? [position] : []));
    const aimed = unseen.slice(0, MOST_AIMED).flatMap((point) => this.supply.aimedAt(point));
    this.include(aimed);
    const isSeenNow = seenBy(aimed);
    return points.filter((_, at) => isSeen[at] || isSeenNow[at]);
  }

  /** Points of ground are scored as targets are, so the cells come from the objective that has them. */
  private objectiveOf(
    measure: Measure,
    candidates: readonly Candidate[],
    points?: readonly Target[],
  ): FieldObjective {
    const options = candidates.map(({ strategy }) => strategy);
    if (!points) return measure.objectiveOver(options, measure.existing);
    const strategies = [...options, ...measure.existing.map(alwaysOn)];
    return fieldObjectiveOf({ ...measure.field, objective: 'targets', targets: points, strategies });
  }

  private sampleCountFor(aim: Aim): number {
    const { measure } = aim;
    const wanted = isTotal(aim) ? SAMPLES_IN_VIEW.all : SAMPLES_IN_VIEW.share;
    const affordable = SAMPLES.inAllViews / this.candidates.length;
    const inView = Math.max(SAMPLES_IN_VIEW.least, Math.min(wanted, affordable));
    const area = measure.zone ? measure.total : new Measure({ ...measure.field, zones: undefined }, []).total;
    return Math.min(SAMPLES.most, Math.max(SAMPLES.least, (inView * area) / this.supply.typicalArea));
  }
}

/** Each source costs a pass over all candidates. */
function withWitnessesJoined(sources: readonly Source[]): Source[] {
  const witnesses = sources.filter(({ kind }) => kind === 'witness');
  const joined = Array.from(new Set(witnesses.map(({ aim }) => aim)), (aim): Source => {
    const points = witnesses.flatMap((source) => (source.aim === aim ? (source.points ?? []) : []));
    return { aim, kind: 'witness', points };
  });
  return [...sources.filter(({ kind }) => kind !== 'witness'), ...joined];
}
