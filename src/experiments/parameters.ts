import { LARGEST_NUMBER } from '../language/parse/values.js';
import { InputError } from '../model/errors.js';

/** A number that a generator or an experiment takes. Hosts build their flags and prompts from these. */
export interface Parameter {
  readonly name: string;
  readonly default: number;
  readonly meaning: string;
  readonly kind: 'count' | 'whole' | 'probability' | 'positive';
}

export type ParameterValues = Readonly<Record<string, number | undefined>>;

const KINDS: Readonly<Record<Parameter['kind'], { rule: string; allows(value: number): boolean }>> = {
  count: { rule: 'a whole number, 1 or more', allows: (value) => Number.isSafeInteger(value) && value >= 1 },
  whole: { rule: 'a whole number, 0 or more', allows: (value) => Number.isSafeInteger(value) && value >= 0 },
  probability: { rule: 'a number from 0 to 1', allows: (value) => value >= 0 && value <= 1 },
  positive: {
    rule: `a number above 0, at most ${LARGEST_NUMBER}`,
    allows: (value) => value > 0 && value <= LARGEST_NUMBER,
  },
};

export function parameter(
  name: string,
  kind: Parameter['kind'],
  defaultValue: number,
  meaning: string,
): Parameter {
  return { name, kind, default: defaultValue, meaning };
}

export const SEED = parameter('seed', 'whole', 1, 'the seed of the random numbers');

/** What is wrong with a value, if anything is. */
export function parameterProblem({ kind }: Parameter, value: number): string | undefined {
  return KINDS[kind].allows(value) ? undefined : `It must be ${KINDS[kind].rule}.`;
}

/** The values given, checked, with defaults for the rest. */
export function resolveParameters(
  parameters: readonly Parameter[],
  given: ParameterValues,
): Record<string, number> {
  const names = parameters.map(({ name }) => name);
  const stray = Object.keys(given).find((name) => given[name] !== undefined && !names.includes(name));
  if (stray !== undefined) throw new InputError('parameter', `There is no parameter "${stray}" here.`);

  const entries = parameters.map((wanted): [string, number] => {
    const value = given[wanted.name] ?? wanted.default;
    const problem = parameterProblem(wanted, value);
    if (problem) {
      throw new InputError('parameter', `${value} cannot be the value of "${wanted.name}". ${problem}`);
    }
    return [wanted.name, value];
  });
  return Object.fromEntries(entries);
}
