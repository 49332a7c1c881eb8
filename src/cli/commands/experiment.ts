import fs from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { EXPERIMENTS, fileNamesOf, type Experiment } from '../../experiments/catalog.js';
import type { ParameterValues } from '../../experiments/parameters.js';
import type { Summary } from '../../experiments/result.js';
import type { ExperimentResult } from '../../experiments/run.js';
import { nodeThreads } from '../../threads/node.js';
import { deadlineIn } from '../../work/deadline.js';
import { fileError, refuseToOverwrite, writeWholeFile } from '../files.js';
import { printJson, printMessage, printResult, showProgress } from '../io.js';
import { jsonOption, timeLimitOption } from '../options.js';
import { formatTable, type Column } from '../table.js';
import { secondsLeft } from '../time-limit.js';
import type { OutputFlags } from './output.js';
import { valuesOf, withParameters } from './parameters.js';

const DEFAULT_SECONDS = 300;

interface ExperimentFlags extends OutputFlags {
  readonly timeLimit: number;
  readonly json?: boolean;
}

export function experimentCommand(): Command {
  const command = new Command('experiment').description(
    "reproduce the paper's table and figures, or compare ways to choose links",
  );
  for (const experiment of EXPERIMENTS) command.addCommand(commandFor(experiment));
  return command;
}

function commandFor(experiment: Experiment): Command {
  const { name, description, parameters } = experiment;
  const command = withParameters(new Command(name).description(description), parameters);
  return command
    .option('--out <folder>', `write ${fileNamesOf(name).join(' and ')} into this folder`)
    .option('--force', 'replace those files if they exist')
    .addOption(timeLimitOption(DEFAULT_SECONDS))
    .addOption(jsonOption())
    .action((flags: ExperimentFlags) => run(experiment, valuesOf(command, parameters), flags));
}

async function run({ name }: Experiment, values: ParameterValues, flags: ExperimentFlags): Promise<void> {
  const { out, force, json, timeLimit } = flags;
  const deadline = deadlineIn(secondsLeft(timeLimit));
  if (out !== undefined && !force) {
    for (const file of fileNamesOf(name)) refuseToOverwrite(path.join(out, file));
  }

  const { runExperiment } = await import('../../experiments/run.js');
  const result = await runExperiment(name, values, {
    deadline,
    threads: nodeThreads(),
    onProgress: ({ done, total }) => showProgress(`Step ${done} of ${total}`),
  });
  showProgress('');

  if (json) printJson(result.json);
  else printResult(formatSummary(result.summary));
  if (out !== undefined) writeFiles(out, result);
  else if (!json) note('Pass --out FOLDER to write the data and its chart.');
}

function formatSummary({ headline, columns, rows, remarks }: Summary): string {
  const aligned = columns.map((title, index): Column =>
    index === 0 ? { title } : { title, align: 'right' },
  );
  return [...(headline ? [headline, ''] : []), formatTable(aligned, rows), '', ...remarks].join('\n');
}

function writeFiles(folder: string, { files }: ExperimentResult): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError('write', folder, error);
  }
  for (const { name, content } of files) {
    writeWholeFile(path.join(folder, name), content);
    note(`Wrote ${path.join(folder, name)}.`);
  }
}

function note(message: string): void {
  printMessage({ severity: 'note', message, code: 'experiment' });
}
