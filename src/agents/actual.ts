// What an agent knows better than the plan, and how that changes its copy of the field.
import * as z from 'zod/mini';
import { InputError } from '../model/errors.js';
import { normalizeName, showName } from '../model/names.js';
import type { Field, Strategy } from '../model/network.js';
import { checkStrategy } from '../shapes/check-network.js';
import { DIMENSION_WORDS } from '../shapes/shape.js';
import { isSensor, shapeOf } from '../shapes/table.js';
import { readWith } from './schema.js';

/** How a strategy differs from the file. A part that is absent is as written. */
export interface StrategyChange {
  readonly at?: readonly [x: number, y: number];
  readonly radius?: number;
  readonly bearing?: number;
  readonly angle?: number;
  readonly facing?: number;
  readonly strength?: number;
  /** For a set: the names of all the targets that it covers. */
  readonly covers?: readonly string[];
}

/** The world as one agent finds it. All names are the file's. */
export interface Actual {
  /** Where it stands. Its sensors that are written without `at` stand there too. */
  readonly position?: readonly [x: number, y: number];
  /** Its own strategies, and shared or fixed ones. Null for one that it cannot play. */
  readonly strategies?: Readonly<Record<string, StrategyChange | null>>;
  /** Of targets and zones. */
  readonly weights?: Readonly<Record<string, number>>;
}

const point = z.tuple([z.number(), z.number()]);
const number = z.optional(z.number());

export const STRATEGY_CHANGE = z.strictObject({
  at: z.optional(point),
  ...Object.fromEntries(DIMENSION_WORDS.map((word) => [word, number])),
  facing: number,
  strength: number,
  covers: z.optional(z.array(z.string())),
});

const ACTUAL = z.strictObject({
  position: z.optional(point),
  strategies: z.optional(z.record(z.string(), z.nullable(STRATEGY_CHANGE))),
  weights: z.optional(z.record(z.string(), z.number())),
});

export interface ActualField {
  /** Other agents' own strategies are still as written. */
  readonly field: Field;
  /** By strategy. */
  readonly changes: ReadonlyMap<number, StrategyChange>;
}

export function withActual(written: Field, agent: number, given: Actual): ActualField {
  const actual: Actual = readWith(ACTUAL, given, refusal);
  const changes = movesOf(written, agent, actual.position);
  const unplayable = new Set<number>();
  for (const [name, change] of Object.entries(actual.strategies ?? {})) {
    const strategy = knownStrategy(written, agent, name, change !== null);
    if (change) changes.set(strategy, { ...changes.get(strategy), ...change });
    else unplayable.add(strategy);
  }
  const strategies = written.strategies.map((strategy, index) => {
    const change = changes.get(index);
    return change ? changed(strategy, change, written) : strategy;
  });
  const self = written.agents[agent];
  const playable = self.strategies.filter((strategy) => !unplayable.has(strategy));
  const agents = written.agents.with(agent, { ...self, strategies: playable });
  return { field: { ...reweighted(written, actual.weights), strategies, agents }, changes };
}

export function changed(strategy: Strategy, change: StrategyChange, { targets }: Field): Strategy {
  const subject = showName(strategy.name);
  const shape = shapeOf(strategy);
  const parts = shape.placement === 'center' ? ['at', 'facing', 'strength'] : ['covers', 'strength'];
  parts.push(...shape.dimensions.map(({ word }) => word));
  const given = Object.entries(change).filter(([, value]) => value !== undefined);
  const stray = given.find(([part]) => !parts.includes(part));
  if (stray) throw refusal(`${subject} is a ${strategy.kind}, which has no "${stray[0]}".`);

  const { at, covers, ...numbers }: StrategyChange = Object.fromEntries(given);
  let result = { ...strategy, ...numbers };
  if (isSensor(result)) {
    if (at) result = { ...result, center: { x: at[0], y: at[1] } };
  } else if (covers) {
    const indexes = new Map(targets.map(({ name }, index) => [name, index]));
    const indexOf = (name: string): number => indexes.get(normalizeName(name)) ?? unknown('target', name);
    result = { ...result, covers: [...new Set(covers.map(indexOf))], strengths: undefined };
  } else if (numbers.strength !== undefined) {
    result = { ...result, strengths: undefined };
  }
  checkStrategy(result, targets.length, subject);
  return result;
}

function movesOf(
  { agents, strategies }: Field,
  agent: number,
  at: Actual['position'],
): Map<number, StrategyChange> {
  if (!at) return new Map();
  const mounted = agents[agent].strategies.filter((index) => {
    const strategy = strategies[index];
    return isSensor(strategy) && strategy.mounted;
  });
  if (mounted.length === 0) {
    throw refusal('"position" moves nothing, since no sensor of this agent is written without "at".');
  }
  return new Map(mounted.map((strategy) => [strategy, { at }]));
}

function knownStrategy(
  { agents, strategies }: Field,
  agent: number,
  name: string,
  orShared: boolean,
): number {
  const isNamed = (index: number): boolean => strategies[index].name === normalizeName(name);
  const shared = orShared ? [...strategies.keys()].filter((index) => strategies[index].shared) : [];
  return [...agents[agent].strategies, ...shared].find(isNamed) ?? unknown('strategy of this agent', name);
}

function reweighted(field: Field, given: Actual['weights'] = {}): Field {
  const weights = new Map(Object.entries(given).map(([name, weight]) => [normalizeName(name), weight]));
  // Zones weigh ground, and so count only where no targets do.
  const parts = field.objective === 'targets' ? 'targets' : 'zones';
  const names = new Set(field[parts]?.map(({ name }) => name));
  for (const [name, weight] of weights) {
    if (!names.has(name)) unknown(parts === 'targets' ? 'target' : 'zone', name);
    if (weight < 0) throw refusal(`The weight of ${showName(name)} must be 0 or more, not ${weight}.`);
  }
  const withWeights = field[parts]?.map((part) => {
    const weight = part.name === undefined ? undefined : weights.get(part.name);
    return weight === undefined ? part : { ...part, weight, unweighted: false };
  });
  return { ...field, [parts]: withWeights };
}

function unknown(kind: string, name: string): never {
  throw refusal(`The file has no ${kind} named ${showName(name)}.`);
}

function refusal(message: string): InputError {
  return new InputError('bad-actual', message);
}
