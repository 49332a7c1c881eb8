import * as vscode from 'vscode';
import { EXPERIMENTS, fileNamesOf } from '../../experiments/catalog.js';
import { formatList } from '../../text/lists.js';
import { saveFile, statOf } from '../files.js';
import { type CommandContext, runWithProgress } from './context.js';
import { askForFile, askParameters, confirm, pick } from './prompts.js';

export async function saveExperiment(context: CommandContext): Promise<void> {
  const choices = EXPERIMENTS.map(({ name, description, parameters }) => ({
    label: name,
    description,
    wanted: parameters,
  }));
  const { label: name, wanted } = await pick('Run experiment', choices);
  const parameters = await askParameters(`Experiment: ${name}`, 'Run', wanted);
  const folder = await askForFile('The folder for the data and the chart', true);

  const names = fileNamesOf(name);
  const fileOf = (file: string): vscode.Uri => vscode.Uri.joinPath(folder, file);
  const found = await Promise.all(names.map((file) => statOf(fileOf(file))));
  if (found.some(Boolean)) {
    await confirm(`Replace ${formatList(names.filter((_, index) => found[index]))}?`, 'Replace');
  }

  const { files, summary } = await runWithProgress(context, `Running ${name}`, 'experiment', {
    name,
    parameters,
  });
  for (const file of files) await saveFile(fileOf(file.name), file.content);
  const findings = summary.headline ? [summary.headline, ...summary.remarks] : summary.remarks;
  context.notifier.inform([`Saved ${formatList(names)}.`, ...findings].join(' '));
  await vscode.commands.executeCommand('vscode.open', fileOf(names[1]));
}
