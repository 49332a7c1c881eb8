import * as vscode from 'vscode';
import { Cancelled, type CommandContext } from './context.js';
import { generateNetwork, newNetwork } from './create.js';
import { designLinks } from './design.js';
import { runExperiment } from './experiment.js';
import { exportFile } from './export.js';
import { importFile } from './import.js';
import { findOptimum, openPreview, runGreedy, showWorstCase } from './run.js';

type Command = (context: CommandContext, ...args: unknown[]) => Promise<void>;

const COMMANDS: Readonly<Record<string, Command>> = {
  runGreedy,
  openPreview,
  findOptimum,
  showWorstCase,
  designLinks,
  newNetwork,
  generateNetwork,
  importGraph: (context, uri) => importFile(context, 'graph', uri),
  importSites: (context, uri) => importFile(context, 'sites', uri),
  importDistances: (context, uri) => importFile(context, 'distances', uri),
  export: exportFile,
  runExperiment,
};

export function registerCommands(context: CommandContext): vscode.Disposable {
  const registrations = Object.entries(COMMANDS).map(([name, command]) =>
    vscode.commands.registerCommand(`subnet.${name}`, async (...args: unknown[]) => {
      try {
        await command(context, ...args);
      } catch (error) {
        if (!(error instanceof Cancelled)) context.notifier.fail(error);
      }
    }),
  );
  return vscode.Disposable.from(...registrations);
}
