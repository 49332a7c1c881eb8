import { sweepsOf } from '../../model/protocol.js';
import { capabilitiesOf } from '../../objective/capabilities.js';
import { Decider } from '../../solve/decider.js';
import { type Block, blocksOf, Pool, type PoolOptions } from '../../work/pool.js';
import { canFail, isProblem, type TrialBasis, TrialSource } from '../../trials/source.js';
import { drive } from '../../work/drive.js';
import { type Steps, STEPS_PER_SECOND } from '../../work/steps.js';
import {
  createTables,
  type Pairs,
  rowsOf,
  SEARCH_SEED,
  strategiesOf,
  type TrialModel,
  type WorldTables,
} from './model.js';
import { findPairs } from './pairs.js';
import { TABLES_JOB, type TablesSetup } from './tables-job.js';

const MOST_TRIALS = 512;
const FEWEST_TRIALS = 32;
/**
 * If nothing varies, worlds differ only in the places sampled, so that no search can lean on one sample's
 * luck.
 */
const SAMPLES_OF_A_FIXED_WORLD = 16;
/** For the memory: the most entries in a table of pairs by world, or of choices by trial. */
const MOST_ENTRIES = 6_000_000;
/**
 * What a world's tables cost for each strategy and each pair, and an exact loss for each pair, among plain
 * disks.
 */
const WORK = { strategy: 1000, pair: 80, exactLoss: 300 };
const TABLE_WORK = {
  least: 3 * STEPS_PER_SECOND,
  perAgent: 0.01 * STEPS_PER_SECOND,
  most: 12 * STEPS_PER_SECOND,
};
const WORK_PER_THREAD = 0.2 * STEPS_PER_SECOND;
const BLOCKS = 16;
/** Later sweeps change few picks, so the model stops here. Designs are validated under the real protocol. */
const MOST_SWEEPS = 3;
/** An auction cannot be replayed in part, so the model has a protocol in its place whose links also serve both ends. */
const SWEEPS_FOR_AUCTION = 2;

export interface ModelOptions extends PoolOptions {
  /** The share of the usual work to spend. */
  readonly thoroughness?: number;
  /** Whether any strategy may become a default, and not only those that are. */
  readonly choosesDefaults?: boolean;
}

/** Undefined if it was stopped, or if no strategy is worth anything. */
export async function buildModel(basis: TrialBasis, options: ModelOptions): Promise<TrialModel | undefined> {
  const assumable = options.choosesDefaults ? strategiesOf(basis) : [];
  const source = new TrialSource(basis, SEARCH_SEED, assumable);
  const { strategySets, nominal } = source;
  const decider = new Decider({ objective: nominal.objective, strategySets });
  const unit = unitOf(source, decider);
  const pairs = unit > 0 ? await drive(findPairs(source), options) : undefined;
  if (!pairs) return undefined;

  const { gainCost } = capabilitiesOf(nominal.objective);
  const workPerWorld = gainCost * (WORK.strategy * source.strategyCount + WORK.pair * rowsOf(pairs));
  const fullWork = clamp(TABLE_WORK.perAgent * strategySets.length, TABLE_WORK.least, TABLE_WORK.most);
  const work = (options.thoroughness ?? 1) * fullWork;
  const choices = strategySets.reduce((sum, strategies) => sum + strategies.length, 0);
  const mostTrials = clamp(MOST_ENTRIES / choices, FEWEST_TRIALS, MOST_TRIALS);
  const affordable = Math.min(work / workPerWorld, MOST_ENTRIES / rowsOf(pairs));
  const worlds = clamp(affordable, 2, source.variesWorld ? mostTrials : SAMPLES_OF_A_FIXED_WORLD);

  const threads = isProblem(basis) ? 1 : (worlds * workPerWorld) / WORK_PER_THREAD;
  const tables = nominal.declared
    ? await sampleWorlds(
        new Pool(TABLES_JOB, { basis, pairs, unit, assumable }, options, threads),
        pairs,
        worlds,
      )
    : createTables(pairs, 1, false);
  if (!tables) return undefined;
  const exactWork = gainCost * WORK.exactLoss * pairs.others.length;
  if (!tables.masks || (!source.variesWorld && exactWork <= fullWork)) {
    if (!(await drive(fillExactly(tables, pairs, decider, unit), options))) return undefined;
  }
  // A varied world is seldom worth a second trial, unless failures make that another.
  const trialsPerWorld = source.field && canFail(source.field) ? 2 : 1;
  const trials = source.variesWorld ? clamp(trialsPerWorld * worlds, FEWEST_TRIALS, mostTrials) : mostTrials;
  const sweeps = Math.min(sweepsOf(source.protocol) ?? SWEEPS_FOR_AUCTION, MOST_SWEEPS);
  const hasDefaults = options.choosesDefaults === true || source.defaults !== undefined;
  return { ...tables, strategySets, trials, pairs, unit, sweeps, hasDefaults };
}

function unitOf({ strategySets }: TrialSource, decider: Decider): number {
  const values = strategySets
    .map((_, agent) => decider.bestStandAloneValue(agent))
    .filter((value) => value > 0);
  return values.reduce((sum, value) => sum + value / values.length, 0);
}

async function sampleWorlds(
  pool: Pool<TablesSetup, Block, WorldTables>,
  pairs: Pairs,
  worlds: number,
): Promise<WorldTables | undefined> {
  const tables = createTables(pairs, worlds, true);
  let done = 0;
  await pool.finishWith(blocksOf(worlds, Math.ceil(worlds / BLOCKS)), (block) => {
    copyColumns(block.alone, block.worlds, tables.alone, worlds, done);
    copyColumns(block.losses, block.worlds, tables.losses, worlds, done);
    copyColumns(block.masks!, 2 * block.worlds, tables.masks!, 2 * worlds, 2 * done);
    done += block.worlds;
  });
  return done === worlds ? tables : undefined;
}

function copyColumns(
  from: Float32Array | Int32Array,
  fromWidth: number,
  to: Float32Array | Int32Array,
  toWidth: number,
  firstColumn: number,
): void {
  for (let row = 0; row * fromWidth < from.length; row++) {
    for (let column = 0; column < fromWidth; column++) {
      to[row * toWidth + firstColumn + column] = from[row * fromWidth + column];
    }
  }
}

/** Where the world is fixed, an overlap too thin for any sample decides between strategies that would tie. */
function* fillExactly(tables: WorldTables, pairs: Pairs, decider: Decider, unit: number): Steps<true> {
  const { worlds, alone, losses } = tables;
  const seen = decider.createPickSet();
  for (let strategy = 0; strategy < decider.strategyCount; strategy++) {
    for (let pair = pairs.start[strategy]; pair < pairs.start[strategy + 1]; pair++) {
      const value = decider.standAloneValue(strategy);
      seen.reset([pairs.others[pair]]);
      alone.fill(value / unit, strategy * worlds, (strategy + 1) * worlds);
      losses.fill((value - seen.gain(strategy)) / unit, pair * worlds, (pair + 1) * worlds);
    }
    yield;
  }
  return true;
}

function clamp(value: number, least: number, most: number): number {
  return Math.floor(Math.max(least, Math.min(value, most)));
}
