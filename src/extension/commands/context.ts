import * as vscode from 'vscode';
import { throwFirstError } from '../../language/read.js';
import { InputError } from '../../model/errors.js';
import type { Revision } from '../analysis/revision.js';
import type { Session } from '../analysis/session.js';
import type { Notifier } from '../notify.js';
import type { Previews } from '../preview/previews.js';
import { LANGUAGE, type Sessions } from '../sessions.js';
import type { InputOf, JobName, ProgressOf, ResultOf } from '../worker/pool.js';

export interface CommandContext {
  readonly extension: vscode.Uri;
  readonly sessions: Sessions;
  readonly previews: Previews;
  readonly notifier: Notifier;
}

export interface Subject {
  readonly document: vscode.TextDocument;
  readonly session: Session;
  readonly revision: Revision;
}

/** The user dismissed a prompt or cancelled the work. That ends a command without a message. */
export class Cancelled extends Error {}

/** The document that a button or a lens names, or else the active one. */
export async function documentFor({ previews }: CommandContext, uri: unknown): Promise<vscode.TextDocument> {
  const document =
    uri instanceof vscode.Uri ? await vscode.workspace.openTextDocument(uri) : previews.activeDocument;
  if (document?.languageId !== LANGUAGE) {
    throw new InputError('no-file', 'Open a .subnet file first, or run "Subnet: New network".');
  }
  return document;
}

/** Throws the document's first error, if it has one. */
export async function subjectFor(context: CommandContext, uri: unknown): Promise<Subject> {
  const document = await documentFor(context, uri);
  const session = context.sessions.of(document);
  const revision = await session.parsed();
  throwFirstError(revision.document);
  return { document, session, revision };
}

export interface Report {
  readonly message?: string;
  /** How much is done, from 0 to 1. */
  readonly share?: number;
}

/** Runs a job behind a notification with progress and Cancel. */
export async function runWithProgress<Name extends JobName>(
  { sessions }: CommandContext,
  title: string,
  job: Name,
  input: InputOf<Name>,
  describe?: (progress: ProgressOf<Name>) => Report,
): Promise<ResultOf<Name>> {
  const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  return vscode.window.withProgress(options, (bar, token) => {
    const controller = new AbortController();
    token.onCancellationRequested(() => controller.abort(new Cancelled()));
    let shown = 0;
    const onProgress = (progress: ProgressOf<Name>): void => {
      const { message, share } = describe?.(progress) ?? {};
      bar.report({ message, increment: share === undefined ? undefined : 100 * (share - shown) });
      shown = share ?? shown;
    };
    return sessions.pool.run(job, input, { signal: controller.signal, onProgress });
  });
}
