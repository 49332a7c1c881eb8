import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  type Position,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { type Completion, completionsAt } from '../../editor/completion.js';
import { rename, renameableAt } from '../../editor/rename.js';
import { editBetween } from '../../language/edits/text-edit.js';
import { formatDocument } from '../../language/print/format.js';
import type { Session } from '../analysis/session.js';
import { withFailureData } from '../client.js';
import type { ServerContext } from '../context.js';
import { protocolEdits, rangeOf } from '../convert.js';
import type { Support } from '../support.js';

/** With more candidates, the list is narrowed here as one types, and not by the editor. */
const MOST_COMPLETIONS = 500;

const COMPLETION_KINDS: Readonly<Partial<Record<Completion['kind'], CompletionItemKind>>> = {
  agent: CompletionItemKind.Class,
  strategy: CompletionItemKind.Field,
  target: CompletionItemKind.Constant,
  zone: CompletionItemKind.Struct,
};

export function serveEditing({ client, documents }: ServerContext): ServerCapabilities {
  const { connection, supports } = client;
  connection.onCompletion(({ textDocument, position }) => {
    const session = documents.find(textDocument.uri);
    return session && complete(session, position, supports);
  });

  connection.onPrepareRename(({ textDocument, position }) =>
    withFailureData(() => {
      const session = documents.get(textDocument.uri);
      const { name } = renameableAt(session.parse().document, session.text.offsetAt(position));
      return { range: rangeOf(session.text, name), placeholder: name.text };
    }),
  );

  connection.onRenameRequest(({ textDocument: { uri }, position, newName }) =>
    withFailureData(() => {
      const session = documents.get(uri);
      const edits = rename(session.parse().document, session.text.offsetAt(position), newName);
      return { changes: { [uri]: protocolEdits(session.text, edits) } };
    }),
  );

  connection.onDocumentFormatting(({ textDocument }) => {
    const session = documents.find(textDocument.uri);
    if (!session) return [];
    const { document } = session.parse();
    const formatted = formatDocument(document);
    if (formatted === undefined || formatted === document.text) return [];
    return protocolEdits(session.text, [editBetween(document.text, formatted)]);
  });

  return {
    completionProvider: {},
    renameProvider: supports.prepareRename ? { prepareProvider: true } : true,
    documentFormattingProvider: true,
  };
}

function complete(session: Session, position: Position, supports: Support): CompletionList {
  const { text } = session;
  const { span, items, snippets } = completionsAt(session.parse().document, text.offsetAt(position));
  const range = rangeOf(text, span);
  const typed = text.getText(range);
  const isIncomplete = items.length > MOST_COMPLETIONS;
  const fragment = typed.replaceAll('"', '').toLowerCase();
  const offered = isIncomplete ? items.filter(({ label }) => label.toLowerCase().includes(fragment)) : items;

  const entries = offered.slice(0, MOST_COMPLETIONS).map(({ label, kind, insert, detail }) => ({
    label,
    detail,
    labelDetails: supports.labelDetails ? { description: kind } : undefined,
    kind: completionKindOf(kind, supports),
    textEdit: { range, newText: insert },
    filterText: typed.startsWith('"') ? `"${label}"` : label,
  }));
  const templates = snippets.map(({ prefix, title, lines }): CompletionItem => ({
    label: prefix,
    detail: title,
    labelDetails: supports.labelDetails ? { description: title } : undefined,
    kind: CompletionItemKind.Snippet,
    insertTextFormat: InsertTextFormat.Snippet,
    textEdit: { range, newText: lines.join('\n') },
  }));
  return { isIncomplete, items: supports.snippets ? [...entries, ...templates] : entries };
}

function completionKindOf(kind: Completion['kind'], supports: Support): CompletionItemKind {
  const wanted = COMPLETION_KINDS[kind] ?? CompletionItemKind.Keyword;
  return supports.knowsCompletionKind(wanted) ? wanted : CompletionItemKind.Value;
}
