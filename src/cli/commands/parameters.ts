import { InvalidArgumentError, Option, type Command } from 'commander';
import { parameterProblem, type Parameter, type ParameterValues } from '../../experiments/parameters.js';

export function withParameters(command: Command, parameters: readonly Parameter[]): Command {
  for (const parameter of parameters) {
    const option = new Option(`--${parameter.name} <number>`, parameter.meaning);
    command.addOption(option.default(parameter.default).argParser((text) => parseValue(parameter, text)));
  }
  return command;
}

export function valuesOf(command: Command, parameters: readonly Parameter[]): ParameterValues {
  return Object.fromEntries(parameters.map(({ name }) => [name, command.getOptionValue(name) as number]));
}

function parseValue(parameter: Parameter, text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  const problem = parameterProblem(parameter, value);
  if (problem) throw new InvalidArgumentError(problem);
  return value;
}
