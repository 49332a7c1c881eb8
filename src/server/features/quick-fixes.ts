import { type CodeAction, CodeActionKind, MessageType, type ServerCapabilities } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { DesignGoal } from '../../design/results.js';
import { quickFixesFor } from '../../editor/quick-fixes.js';
import { designFixFor } from '../../editor/requirement.js';
import type { Diagnostic } from '../../language/diagnostics.js';
import type { ParsedDocument } from '../../language/document.js';
import { InputError } from '../../model/errors.js';
import { signalOf } from '../client.js';
import type { ServerContext } from '../context.js';
import { applyToVersion, protocolEdits, spanOf } from '../convert.js';
import { describeInputError } from '../failure.js';
import { proposeLinks } from '../tasks/design.js';
import { problemsIn, protocolDiagnostic } from './diagnostics.js';

/** A selection may span a thousand problems. */
const MOST_PROBLEMS = 5;

/** The links take a search, so this fix is a command and not a ready edit. */
const ADD_LINKS = 'subnet.addRequiredLinks';

export function serveQuickFixes(context: ServerContext): ServerCapabilities {
  const { connection } = context.client;
  connection.onCodeAction(async ({ textDocument, range }, token) => {
    const session = context.documents.find(textDocument.uri);
    const document = (await session?.parsedAfterPause(signalOf(token)))?.document;
    if (!session || !document) return [];
    const { start, end } = spanOf(session.text, range);
    return problemsIn(session, document)
      .filter((problem) => problem.start <= end && start <= problem.end)
      .slice(0, MOST_PROBLEMS)
      .flatMap((problem) => actionsFor(session.text, document, problem));
  });

  connection.onExecuteCommand(async ({ command, arguments: [uri, goal] = [] }, token) => {
    if (command === ADD_LINKS) await addLinks(context, uri as string, goal as DesignGoal, signalOf(token));
    return null;
  });

  return {
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    executeCommandProvider: { commands: [ADD_LINKS] },
  };
}

function actionsFor(text: TextDocument, document: ParsedDocument, problem: Diagnostic): CodeAction[] {
  const common = { kind: CodeActionKind.QuickFix, diagnostics: [protocolDiagnostic(text, problem)] };
  const designFix = designFixFor(document, problem);
  if (designFix) {
    const { title, goal } = designFix;
    return [{ ...common, title, command: { title, command: ADD_LINKS, arguments: [text.uri, goal] } }];
  }
  return quickFixesFor(document, problem).map(({ title, edits, isPreferred }) => {
    return { ...common, title, isPreferred, edit: { changes: { [text.uri]: protocolEdits(text, edits) } } };
  });
}

async function addLinks(
  context: ServerContext,
  uri: string,
  goal: DesignGoal,
  request: AbortSignal,
): Promise<void> {
  const { client, documents } = context;
  const bar = await client.connection.window.createWorkDoneProgress();
  const signal = AbortSignal.any([request, signalOf(bar.token)]);
  bar.begin('Designing links', 0, undefined, true);
  try {
    const report = ({ share = 0 }): void => bar.report(Math.round(100 * share));
    const { version, edit, figures, notes } = await proposeLinks(
      { uri, goal },
      { ...context, signal, report },
    );
    if (edit) await applyToVersion(client, documents.get(uri), version, [edit]);
    client.show(MessageType.Info, edit ? `${figures.join('. ')}.` : notes.join(' '));
  } catch (error) {
    if (error instanceof InputError) client.show(MessageType.Error, describeInputError(error));
    else if (!signal.aborted) throw error;
  } finally {
    bar.done();
  }
}
