import {
  type CodeAction,
  CodeActionKind,
  Command,
  MessageType,
  type ServerCapabilities,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { DesignGoal } from '../../design/results.js';
import { quickFixesFor } from '../../editor/quick-fixes.js';
import { designFixFor } from '../../editor/requirement.js';
import type { Diagnostic } from '../../language/diagnostics.js';
import type { ParsedDocument } from '../../language/document.js';
import type { TextEdit } from '../../language/edits/text-edit.js';
import { InputError } from '../../model/errors.js';
import { signalOf, withFailureData } from '../client.js';
import type { ServerContext } from '../context.js';
import { applyToVersion, protocolEdits, spanOf } from '../convert.js';
import { describeInputError } from '../failure.js';
import type { Support } from '../support.js';
import { proposeLinks } from '../tasks/design.js';
import { problemsIn, protocolDiagnostic } from './diagnostics.js';

/** A selection may span a thousand problems. */
const MOST_PROBLEMS = 5;

/** The links take a search, so this fix is a command and not a ready edit. */
const ADD_LINKS = 'subnet.addRequiredLinks';

/** For an editor that takes only commands as fixes. */
const APPLY_EDITS = 'subnet.applyEdits';

export function serveQuickFixes(context: ServerContext): ServerCapabilities {
  const { client, documents } = context;
  const { connection, supports } = client;
  connection.onCodeAction(async ({ textDocument, range, context: { only } }, token) => {
    if (only && !only.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty)) {
      return [];
    }
    const session = documents.find(textDocument.uri);
    const document = (await session?.parsedAfterPause(signalOf(token)))?.document;
    if (!session || !document) return [];
    const { start, end } = spanOf(session.text, range);
    return problemsIn(session, document)
      .filter((problem) => problem.start <= end && start <= problem.end)
      .slice(0, MOST_PROBLEMS)
      .flatMap((problem) => actionsFor(session.text, document, problem, supports));
  });

  connection.onExecuteCommand(async ({ command, arguments: [uri, ...rest] = [] }, token) => {
    if (command === ADD_LINKS) await addLinks(context, uri as string, rest[0] as DesignGoal, signalOf(token));
    if (command === APPLY_EDITS) {
      const [version, edits] = rest as [number, TextEdit[]];
      await withFailureData(() => applyToVersion(client, documents.get(uri as string), version, edits));
    }
    return null;
  });

  if (!supports.codeActionLiterals) {
    return { codeActionProvider: true, executeCommandProvider: { commands: [ADD_LINKS, APPLY_EDITS] } };
  }
  return {
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    executeCommandProvider: { commands: [ADD_LINKS] },
  };
}

function actionsFor(
  text: TextDocument,
  document: ParsedDocument,
  problem: Diagnostic,
  { applyEdit, codeActionLiterals }: Support,
): (CodeAction | Command)[] {
  const common = { kind: CodeActionKind.QuickFix, diagnostics: [protocolDiagnostic(text, problem)] };
  const designFix = designFixFor(document, problem);
  const fixes = designFix ? [] : quickFixesFor(document, problem);
  if (codeActionLiterals && !designFix) {
    return fixes.map(({ title, edits, isPreferred }) => {
      return { ...common, title, isPreferred, edit: { changes: { [text.uri]: protocolEdits(text, edits) } } };
    });
  }

  // A command changes the text by asking the editor to.
  if (!applyEdit) return [];
  const commands = designFix
    ? [Command.create(designFix.title, ADD_LINKS, text.uri, designFix.goal)]
    : fixes.map(({ title, edits }) => Command.create(title, APPLY_EDITS, text.uri, text.version, edits));
  return codeActionLiterals
    ? commands.map((command) => ({ ...common, title: command.title, command }))
    : commands;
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
