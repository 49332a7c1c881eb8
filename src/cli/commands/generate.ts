import { Command } from 'commander';
import { generateNetwork, NETWORK_KINDS, type NetworkKind } from '../../experiments/generate.js';
import { deliver, withOutputFlags, type OutputFlags } from './output.js';
import { valuesOf, withParameters } from './parameters.js';

export function generateCommand(): Command {
  const command = new Command('generate').description('make a seeded .subnet: a graph, random disks or both');
  for (const kind of NETWORK_KINDS) command.addCommand(kindCommand(kind));
  return command;
}

function kindCommand({ name, description, parameters }: NetworkKind): Command {
  const command = withParameters(new Command(name).description(description), parameters);
  return withOutputFlags(command).action((flags: OutputFlags) =>
    deliver(flags, () => generateNetwork({ kind: name, parameters: valuesOf(command, parameters) })),
  );
}
