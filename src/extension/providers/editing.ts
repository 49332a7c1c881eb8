import * as vscode from 'vscode';
import { type Completion, completionsAt } from '../../editor/completion.js';
import { rename, renameableAt } from '../../editor/rename.js';
import { editBetween } from '../../language/edits/text-edit.js';
import { formatDocument } from '../../language/format.js';
import { rangeOf, workspaceEditOf } from '../convert.js';
import { LANGUAGE, type Sessions } from '../sessions.js';

/** With more candidates, the list is narrowed here as one types, and not by the editor. */
const MOST_COMPLETIONS = 500;

const COMPLETION_KINDS: Readonly<Record<Completion['kind'], vscode.CompletionItemKind>> = {
  keyword: vscode.CompletionItemKind.Keyword,
  agent: vscode.CompletionItemKind.Class,
  strategy: vscode.CompletionItemKind.Field,
  target: vscode.CompletionItemKind.Constant,
};

export function registerEditing(sessions: Sessions): vscode.Disposable {
  const { languages } = vscode;
  return vscode.Disposable.from(
    languages.registerCompletionItemProvider(LANGUAGE, {
      provideCompletionItems: (document, position) => complete(sessions, document, position),
    }),
    languages.registerRenameProvider(LANGUAGE, {
      async prepareRename(document, position) {
        const revision = await sessions.of(document).parsed();
        const { name } = renameableAt(revision.document, document.offsetAt(position));
        return { range: rangeOf(document, name), placeholder: name.text };
      },
      async provideRenameEdits(document, position, newName) {
        const revision = await sessions.of(document).parsed();
        return workspaceEditOf(document, rename(revision.document, document.offsetAt(position), newName));
      },
    }),
    languages.registerDocumentFormattingEditProvider(LANGUAGE, {
      async provideDocumentFormattingEdits(document) {
        const parsed = (await sessions.of(document).parsed()).document;
        const formatted = formatDocument(parsed);
        if (formatted === undefined || formatted === parsed.text) return [];
        const edit = editBetween(parsed.text, formatted);
        return [vscode.TextEdit.replace(rangeOf(document, edit), edit.text)];
      },
    }),
  );
}

async function complete(
  sessions: Sessions,
  document: vscode.TextDocument,
  position: vscode.Position,
): Promise<vscode.CompletionList> {
  const { version } = document;
  const revision = await sessions.of(document).parsed();
  // Incomplete, so that the editor asks again for the text as it is now.
  if (revision.version !== version) return new vscode.CompletionList([], true);

  const { span, items } = completionsAt(revision.document, document.offsetAt(position));
  const range = rangeOf(document, span);
  const typed = document.getText(range);
  const isLong = items.length > MOST_COMPLETIONS;
  const fragment = typed.replaceAll('"', '').toLowerCase();
  const offered = isLong ? items.filter(({ label }) => label.toLowerCase().includes(fragment)) : items;

  const entries = offered.slice(0, MOST_COMPLETIONS).map(({ label, kind, insert }) => {
    const entry = new vscode.CompletionItem({ label, description: kind }, COMPLETION_KINDS[kind]);
    return Object.assign(entry, {
      range,
      insertText: insert,
      filterText: typed.startsWith('"') ? `"${label}"` : label,
    });
  });
  return new vscode.CompletionList(entries, isLong);
}
