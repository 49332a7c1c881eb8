import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Field } from '../src/model/network.js';
import { fieldObjectiveOf } from '../src/objective/field-objective.js';
import { finish } from '../src/work/steps.js';
import { runPeer } from './measure.js';

/** SCIP's tolerances are absolute, so the weights are brought to a size where they are negligible. */
const TOTAL_WEIGHT_FOR_SCIP = 10_000;

export interface Timed {
  readonly milliseconds: number;
  readonly value: number;
}

/** The plain MILP over the merged cells: a cell counts if a strategy that covers it is picked. */
export interface CellProgram {
  readonly strategies: number;
  readonly agents: readonly (readonly number[])[];
  readonly cells: readonly (readonly number[])[];
  readonly weights: readonly number[];
}

export function cellProgramOf(field: Field): CellProgram {
  const table = finish(fieldObjectiveOf(field).cells([...field.strategies.keys()]));
  assert.ok(table, 'There are too many cells.');
  const { weights, start, members } = table;
  return {
    strategies: field.strategies.length,
    agents: field.agents.map((agent) => agent.strategies),
    cells: weights.map((_, cell) => members.slice(start[cell], start[cell + 1])),
    weights,
  };
}

export function solveWithSciPy(program: CellProgram): Timed {
  return runPeer<Timed>('scipy_optimum.py', program);
}

export function solveWithScip(program: CellProgram): Timed {
  const scale = TOTAL_WEIGHT_FOR_SCIP / program.weights.reduce((sum, weight) => sum + weight, 0);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'subnet-scip-'));
  try {
    const file = path.join(folder, 'cells.lp');
    fs.writeFileSync(file, lpFormatOf(program, scale));
    const start = performance.now();
    const log = execFileSync('scip', ['-c', `read ${file} set limits gap 1e-9 optimize quit`], {
      encoding: 'utf8',
    });
    const milliseconds = performance.now() - start;
    assert.match(log, /optimal solution found|gap limit reached/);
    return { milliseconds, value: -Number(/^Primal Bound\s*:\s+(\S+)/m.exec(log)?.[1]) / scale };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function lpFormatOf({ strategies, agents, cells, weights }: CellProgram, scale: number): string {
  const sumOf = (list: readonly number[]): string => list.map((strategy) => `x${strategy}`).join(' + ');
  return [
    'Minimize',
    ...weights.map((weight, cell) => ` - ${(scale * weight).toFixed(12)} y${cell}`),
    'Subject To',
    ...cells.map((members, cell) => ` cell${cell}: ${sumOf(members)} - y${cell} >= 0`),
    ...agents.map((own, agent) => ` agent${agent}: ${sumOf(own)} = 1`),
    'Bounds',
    ...weights.map((_, cell) => ` y${cell} <= 1`),
    'Binaries',
    ...Array.from({ length: strategies }, (_, strategy) => ` x${strategy}`),
    'End\n',
  ].join('\n');
}
