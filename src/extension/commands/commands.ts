import * as vscode from 'vscode';
import { Cancelled, type CommandContext } from './context.js';
import { newNetwork, openGenerated } from './create.js';
import { chooseLinks } from './design.js';
import { saveExperiment } from './experiment.js';
import { exportFile } from './export.js';
import { importFile } from './import.js';
import { openManual } from './manual.js';
import { addSensors } from './place.js';
import { openPreview, showComparison, showGreedy, showOptimum, showStress, showWorstCase } from './run.js';

type Command = (context: CommandContext, ...args: unknown[]) => Promise<void>;

/** For a command that asks questions and then changes the text. */
function editing(command: Command): Command {
  return (context, ...args) => context.previews.keepingFocus(() => command(context, ...args));
}

const COMMANDS: Readonly<Record<string, Command>> = {
  runGreedy: showGreedy,
  openPreview,
  findOptimum: showOptimum,
  stressTest: showStress,
  compareWays: showComparison,
  showWorstCase,
  placeSensors: editing(addSensors),
  designLinks: editing(chooseLinks),
  newNetwork,
  generateNetwork: openGenerated,
  importGraph: (context, uri) => importFile(context, 'graph', uri),
  importSites: (context, uri) => importFile(context, 'sites', uri),
  importDistances: (context, uri) => importFile(context, 'distances', uri),
  importPlan: (context, uri) => importFile(context, 'plan', uri),
  export: exportFile,
  runExperiment: saveExperiment,
  openManual,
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
