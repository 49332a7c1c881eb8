#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json';
import { InputError } from '../model/errors.js';
import { agentCommand } from './commands/agent.js';
import { boundsCommand } from './commands/bounds.js';
import { checkCommand } from './commands/check.js';
import { compareCommand } from './commands/compare.js';
import { demoCommand } from './commands/demo.js';
import { designCommand } from './commands/design.js';
import { experimentCommand } from './commands/experiment.js';
import { exportCommand } from './commands/export.js';
import { formatCommand } from './commands/format.js';
import { generateCommand } from './commands/generate.js';
import { importCommand } from './commands/import.js';
import { lspCommand } from './commands/lsp.js';
import { placeCommand } from './commands/place.js';
import { runCommand } from './commands/run.js';
import { stressCommand } from './commands/stress.js';
import { witnessCommand } from './commands/witness.js';
import { EXIT_BAD_INPUT, EXIT_WRONG_CALL, OutputError, printMessage, ReportedFailure } from './io.js';

const COMMANDS = [
  runCommand,
  boundsCommand,
  checkCommand,
  formatCommand,
  witnessCommand,
  placeCommand,
  designCommand,
  stressCommand,
  compareCommand,
  importCommand,
  exportCommand,
  generateCommand,
  experimentCommand,
  agentCommand,
  demoCommand,
  lspCommand,
];

function createProgram(): Command {
  const program = new Command('subnet')
    .description('What an agent network guarantees, what it covers, and which links are worth having.')
    .version(manifest.version);
  for (const create of COMMANDS) program.addCommand(create());
  throwOnExit(program);
  return program;
}

function throwOnExit(command: Command): void {
  command.exitOverride().showHelpAfterError('Add --help for the usage.');
  command.commands.forEach(throwOnExit);
}

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_WRONG_CALL;
  if (error instanceof InputError || error instanceof OutputError) {
    printMessage({ severity: 'error', message: error.message, code: error.code });
    return EXIT_BAD_INPUT;
  }
  if (error instanceof ReportedFailure) return EXIT_BAD_INPUT;
  throw error;
}

/** A reader that has had enough, such as `head`, ends the printing. The work and its exit code stand. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE' || process.exitCode === EXIT_BAD_INPUT) return;
  printMessage({
    severity: 'error',
    message: `Cannot write the output: ${error.message}`,
    code: 'unwritable',
  });
  process.exitCode = EXIT_BAD_INPUT;
}

process.stdout.on('error', onOutputError);
// There is nowhere left to report that messages cannot be written.
process.stderr.on('error', () => {});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error) || process.exitCode;
}
