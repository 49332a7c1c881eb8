import * as vscode from 'vscode';
import type { ImportKind, InputFile } from '../../formats/request.js';
import { ImportError, type Imported, type Remedy } from '../../formats/source.js';
import { openUntitled, readInputFile } from '../files.js';
import { describeInputError } from '../../server/failure.js';
import { type CommandContext, runWithProgress } from './context.js';
import { askForFile, askNumber, askText, confirm, pick, sentenceOf } from './prompts.js';

type Options = Record<string, unknown>;

const TEAMS = [
  { label: 'An agent for each row', option: undefined },
  { label: 'Group the rows into agents by a column', option: 'agent' },
  { label: 'A number of agents that share all sites', option: 'agents' },
];

const OBJECTIVES = [
  { label: 'Cover area', hasTargets: false },
  { label: 'Cover the targets of a second table', hasTargets: true },
];

/** Asks for little at first. When the importer says which option it lacks, asks for that and tries again. */
export async function importFile(context: CommandContext, kind: ImportKind, uri: unknown): Promise<void> {
  const title = `Import ${kind}`;
  const source = await readInputFile(uri instanceof vscode.Uri ? uri : await askForFile(title));
  const options = kind === 'sites' ? await askSiteOptions(title, source) : {};

  let imported: Imported | undefined;
  while (!imported) {
    try {
      const { targets, ...settings } = options;
      const files = { main: source, targets: targets as InputFile | undefined };
      imported = await runWithProgress(context, `Importing ${kind}`, 'import', {
        kind,
        files,
        options: settings,
      });
    } catch (error) {
      if (!(error instanceof ImportError) || !error.remedy) throw error;
      options[error.remedy.option] = await askRemedy(title, describeInputError(error), error.remedy);
    }
  }
  context.previews.open(await openUntitled(imported.text));
  context.notifier.inform(imported.notes.join(' '));
}

async function askSiteOptions(title: string, sites: InputFile): Promise<Options> {
  const options: Options = {};
  const { option } = await pick(title, TEAMS, `Who picks among the sites of ${sites.name}?`);
  if (option === 'agent') options.agent = await askText(title, 'The column that names each row’s agent.');
  if (option === 'agents') options.agents = await askAgentCount(title);

  if ((await pick(title, OBJECTIVES, 'What is to be covered?')).hasTargets) {
    options.targets = await readInputFile(await askForFile('The table of targets'));
    options.weight =
      (await askText(title, 'The column of the targets’ weights. Leave it empty to go by the headers.')) ||
      undefined;
  }
  return options;
}

async function askRemedy(
  title: string,
  problem: string,
  { option, purpose, choices }: Remedy,
): Promise<unknown> {
  if (option === 'agents') return askAgentCount(title);
  if (option === 'targets') return readInputFile(await askForFile('The table of targets'));
  if (option === 'orient') {
    await confirm(sentenceOf(purpose).replace(/\.$/, '?'), 'Orient', problem);
    return true;
  }
  if (!choices) return askText(title, `${problem} ${sentenceOf(purpose)}`);
  const items = choices.map((label) => ({ label }));
  return (await pick(problem, items, sentenceOf(purpose))).label;
}

function askAgentCount(title: string): Promise<number> {
  return askNumber(title, {
    name: 'agents',
    kind: 'count',
    default: 4,
    meaning: 'the number of agents that share the sites',
  });
}
