import { isSamePoint } from '../../geometry/points.js';
import type { Agent, Strategy } from '../../model/network.js';
import { sizeOf } from '../../shapes/sensor.js';
import { isSensor, listedTargetsOf, sensorOf, shapeOf, strengthOf } from '../../shapes/table.js';
import { printFacing, printName, printPosition, wrapList } from './values.js';

export interface StrategyContext {
  /** Quoted already. */
  readonly targetNames: readonly string[];
  /** The agent that declares the strategy. */
  readonly owner?: Agent;
  readonly indent: string;
}

export function printStrategy(strategy: Strategy, { targetNames, owner, indent }: StrategyContext): string[] {
  const head = `${strategy.fixed ? 'fixed ' : ''}${strategy.kind} ${printName(strategy.name)}`;
  const tail = printDimensions(strategy) + printStrength(strategy);
  const listed = listedTargetsOf(strategy);
  if (!listed || listed.targets.length === 0) return [indent + head + printPlace(strategy, owner) + tail];

  const items = listed.targets.map((target, index) => {
    const strength = listed.strengths?.[index] ?? strengthOf(strategy);
    return strength === strengthOf(strategy) ? targetNames[target] : `${targetNames[target]} (${strength})`;
  });
  return wrapList(`${head} covers`, items, indent, tail);
}

/** Leaves out what the sensor has from its agent. */
function printPlace(strategy: Strategy, owner: Agent | undefined): string {
  if (!isSensor(strategy)) return '';
  const { center, facing, mounted } = strategy;
  const isCarried = isSamePoint(center, owner?.position);
  return (
    (isCarried && mounted ? '' : printPosition(center)) +
    (isCarried && facing === owner?.facing ? '' : printFacing(facing))
  );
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
