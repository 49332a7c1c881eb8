import type { Dag } from '../model/dag.js';
import type { Field, ObjectiveKind } from '../model/network.js';
import { type Choice, ownRun, type Run, type Runs, type SynchronousRun, trafficOf } from './results.js';

/** Where many agents share many strategies, all their ties would run to millions of lines. */
const MOST_TIES_NAMED = 10;

export interface PickJson {
  readonly agent: string;
  readonly strategy: string | null;
}

export interface ChoiceJson extends PickJson {
  readonly seenGain: number;
  readonly trueGain: number;
  /** How many other strategies tied with the pick. `ties` names the first ten. */
  readonly tieCount: number;
  readonly ties: readonly string[];
}

export interface RunJson {
  readonly value: number;
  readonly choices: readonly ChoiceJson[];
}

export interface RoundJson {
  readonly value: number;
  readonly changes: readonly PickJson[];
}

/** What `subnet run --json` prints. */
export interface RunReportJson {
  readonly version: 1;
  readonly objective: ObjectiveKind;
  readonly fixedValue: number;
  readonly greedy: RunJson;
  readonly fullInformation: RunJson;
  /** The file's own protocol and defaults; the paper's run again if it has neither. */
  readonly protocol: RunJson & { readonly messages: number; readonly rounds: number };
  readonly synchronous?: { readonly value: number; readonly rounds: readonly RoundJson[] };
  readonly optimum: {
    readonly lower: number;
    readonly upper: number;
    readonly proved: boolean;
    readonly choices?: readonly PickJson[];
  };
  readonly guarantee: { readonly lower: number; readonly upper: number };
  readonly additiveTerm?: { readonly value: number; readonly promise: number };
}

export interface RunReport extends Runs, Pick<RunReportJson, 'guarantee' | 'additiveTerm'> {
  readonly synchronous?: SynchronousRun;
  /** Whether `optimum` comes from a search, so that its picks are worth listing. */
  readonly searched?: boolean;
}

/** The report with names in place of indexes. */
export function runJson(report: RunReport, field: Field, dag: Dag): RunReportJson {
  const { optimum, synchronous, guarantee, additiveTerm } = report;
  const nameOf = (strategy: number): string => field.strategies[strategy].name;
  const pickJson = ({ agent, strategy }: Pick<Choice, 'agent' | 'strategy'>): PickJson => ({
    agent: field.agents[agent].name,
    strategy: strategy === null ? null : nameOf(strategy),
  });
  const choiceJson = (choice: Choice): ChoiceJson => {
    const { seenGain, trueGain, ties } = choice;
    const named = ties.slice(0, MOST_TIES_NAMED).map(nameOf);
    return { ...pickJson(choice), seenGain, trueGain, tieCount: ties.length, ties: named };
  };
  const namedRun = ({ value, choices }: Run): RunJson => ({ value, choices: choices.map(choiceJson) });
  const optimalPicks = (): PickJson[] =>
    report.greedy.choices.map(({ agent }) => pickJson({ agent, strategy: optimum.picks[agent] }));

  return {
    version: 1,
    objective: field.objective,
    fixedValue: report.fixedValue,
    greedy: namedRun(report.greedy),
    fullInformation: namedRun(report.fullInformation),
    protocol: { ...namedRun(ownRun(report)), ...trafficOf(report, dag) },
    synchronous: synchronous && {
      value: synchronous.value,
      rounds: synchronous.rounds.map(({ value, changes }) => ({ value, changes: changes.map(pickJson) })),
    },
    optimum: {
      lower: optimum.lower,
      upper: optimum.upper,
      proved: optimum.proved,
      choices: report.searched ? optimalPicks() : undefined,
    },
    guarantee: { lower: guarantee.lower, upper: guarantee.upper },
    additiveTerm: additiveTerm && { value: additiveTerm.value, promise: additiveTerm.promise },
  };
}
