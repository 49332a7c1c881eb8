import * as vscode from 'vscode';
import type { ImportKind } from '../../formats/request.js';
import { ImportError, type Imported } from '../../formats/source.js';
import { describeInputError } from '../../server/failure.js';
import { openUntitled, readInputFile } from '../files.js';
import { type CommandContext, runWithProgress } from './context.js';
import { ImportForm } from './import-form.js';
import { askForFile, pick } from './prompts.js';

/** Needs little at first. When the importer says which option would settle a doubt, asks for it and tries again. */
export async function importFile(context: CommandContext, kind: ImportKind, uri: unknown): Promise<void> {
  const file = await readInputFile(uri instanceof vscode.Uri ? uri : await askForFile(`Import ${kind}`));
  const form = new ImportForm(kind, file);
  await form.review();

  let imported: Imported;
  do imported = await importSettling(context, form);
  while (await settlesWarning(imported, form));

  context.previews.open(await openUntitled(imported.text));
  context.notifier.inform([...imported.notes, ...imported.warnings.map(({ message }) => message)].join(' '));
}

async function importSettling(context: CommandContext, form: ImportForm): Promise<Imported> {
  for (;;) {
    try {
      return await runWithProgress(context, `Importing ${form.kind}`, 'import', form.request());
    } catch (error) {
      if (!(error instanceof ImportError) || !error.remedy) throw error;
      await form.settle(describeInputError(error), error.remedy);
    }
  }
}

/** Gives whether an option was changed, so that the import must run again. */
async function settlesWarning({ warnings }: Imported, form: ImportForm): Promise<boolean> {
  if (warnings.length === 0) return false;
  const items = warnings.map((warning) => ({
    label: warning.remedy ? `$(warning) ${form.labelOf(warning.remedy)}…` : '$(warning) Change an option…',
    detail: warning.message,
    warning,
  }));
  const accept = { label: '$(check) Import as it is', warning: undefined };
  const { warning } = await pick(
    form.title,
    [accept, ...items],
    'The import had to assume or leave out something',
  );
  if (warning) await (warning.remedy ? form.settle(warning.message, warning.remedy) : form.review());
  return warning !== undefined;
}
