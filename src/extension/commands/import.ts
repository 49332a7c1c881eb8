import * as vscode from 'vscode';
import type { ImportKind } from '../../formats/request/request.js';
import { ImportError, type Imported } from '../../formats/common/source.js';
import { describeInputError } from '../../server/failure.js';
import { asPlainText } from '../../text/notification.js';
import { openUntitled } from '../files.js';
import { ImportAnswers } from '../import/answers.js';
import { readChosenFile } from '../import/files.js';
import { ImportForm } from '../import/form.js';
import { Cancelled, type CommandContext, runWithProgress } from './context.js';
import { answered, askForFile, pick } from './prompts.js';

/** Of each note, in a notification. Lists of layers and openings would cover the map. */
const LONGEST_SHOWN = 120;

/** Needs little at first. When the importer says which option would settle a doubt, asks for it and tries again. */
export async function importFile(context: CommandContext, kind: ImportKind, uri: unknown): Promise<void> {
  const main = uri instanceof vscode.Uri ? uri : await askForFile(`Import ${kind}`);
  const form = new ImportForm(context, new ImportAnswers(kind));
  // A graph seldom needs an option, so it opens at once. The notification still leads to them.
  if (kind === 'graph') {
    form.answers.files.set('main', await readChosenFile(main));
  } else {
    await form.addFile('main', main);
    await form.review();
  }
  await importAndOpen(context, form);
}

async function importAndOpen(context: CommandContext, form: ImportForm): Promise<void> {
  let imported = await importSettling(context, form);
  while (await settlesWarning(imported, form)) imported = await importSettling(context, form);
  const document = await openUntitled(imported.text);
  context.previews.open(document);

  const account = [...imported.warnings.map(({ message }) => message), ...imported.notes];
  for (const sentence of account) context.notifier.log.info(sentence);
  // The command is done, however long the notification stays.
  offerNextStep(context, form, account, document.uri).catch((error: unknown) => {
    if (!(error instanceof Cancelled)) context.notifier.fail(error);
  });
}

async function offerNextStep(
  context: CommandContext,
  form: ImportForm,
  account: readonly string[],
  result: vscode.Uri,
): Promise<void> {
  const brief = account
    .map((sentence) => (sentence.length > LONGEST_SHOWN ? `${sentence.slice(0, LONGEST_SHOWN)}…` : sentence))
    .join(' ');
  const actions = [
    ...(form.answers.kind === 'plan' ? ['Place sensors'] : []),
    'Change options',
    ...(brief === account.join(' ') ? [] : ['Show all']),
  ];
  const action = await answered(vscode.window.showInformationMessage(asPlainText(brief), ...actions));
  if (action === 'Show all') return context.notifier.log.show();
  if (action === 'Place sensors') return vscode.commands.executeCommand('subnet.placeSensors', result);
  await form.review();
  await importAndOpen(context, form);
}

/** A failure that no single answer settles leads back to the list of options, unless there is nothing to keep. */
async function importSettling(context: CommandContext, form: ImportForm): Promise<Imported> {
  const { answers } = form;
  for (;;) {
    try {
      return await runWithProgress(context, `Importing ${answers.kind}`, 'import', answers.request());
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      if (await answers.addNamedFile(error)) continue;
      if (error.remedy && (await form.settle(describeInputError(error), error.remedy))) continue;
      if (!answers.hasOptions) throw error.remedy ? new Cancelled() : error;
      if (!error.remedy) context.notifier.fail(error);
      await form.review();
    }
  }
}

/** Gives whether the user went into an option, so that the import must run again. */
async function settlesWarning({ warnings }: Imported, form: ImportForm): Promise<boolean> {
  const items = warnings.flatMap(({ message, remedy }) =>
    remedy ? [{ label: `$(warning) ${form.labelOf(remedy)}`, detail: message, remedy }] : [],
  );
  if (items.length === 0) return false;
  const accept = { label: '$(check) Import as it is', detail: undefined, remedy: undefined };
  const { detail, remedy } = await pick(form.title, [accept, ...items], 'The import had to assume something');
  if (remedy) await form.settle(detail, remedy);
  return remedy !== undefined;
}
