import type { Point, Strategy } from '../../model/network.js';
import { sizeOf } from '../../shapes/sensor.js';
import { listedTargetsOf, sensorOf, shapeOf, strengthOf } from '../../shapes/table.js';
import { printName, printPosition, wrapList } from './values.js';

export interface StrategyContext {
  /** Quoted already. */
  readonly targetNames: readonly string[];
  /** Where the agent that declares the strategy stands. */
  readonly position?: Point;
  readonly indent: string;
}

export function printStrategy(
  strategy: Strategy,
  { targetNames, position, indent }: StrategyContext,
): string[] {
  const head = `${strategy.fixed ? 'fixed ' : ''}${strategy.kind} ${printName(strategy.name)}`;
  const tail = printDimensions(strategy) + printStrength(strategy);
  const listed = listedTargetsOf(strategy);
  if (!listed || listed.targets.length === 0) return [indent + head + printCenter(strategy, position) + tail];

  const items = listed.targets.map((target, index) => {
    const strength = listed.strengths?.[index] ?? strengthOf(strategy);
    return strength === strengthOf(strategy) ? targetNames[target] : `${targetNames[target]} (${strength})`;
  });
  return wrapList(`${head} covers`, items, indent, tail);
}

function printCenter(strategy: Strategy, position: Point | undefined): string {
  const center = sensorOf(strategy)?.center;
  const isMounted = sensorOf(strategy)?.mounted;
  return isMounted && center?.x === position?.x && center?.y === position?.y ? '' : printPosition(center);
}

function printDimensions(strategy: Strategy): string {
  return shapeOf(strategy)
    .dimensions.map((dimension) => ` ${dimension.word} ${sizeOf(strategy, dimension)}`)
    .join('');
}

function printStrength(strategy: Strategy): string {
  const atRim = sensorOf(strategy)?.rimStrength;
  if (atRim !== undefined) return ` strength ${strengthOf(strategy)} to ${atRim}`;
  return strategy.strength === undefined ? '' : ` strength ${strategy.strength}`;
}
