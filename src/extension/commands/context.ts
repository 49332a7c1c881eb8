import * as vscode from 'vscode';
import type { TaskInput, TaskName, TaskResult } from '../../server/tasks/tasks.js';
import type { FileFacts } from '../../server/tasks/tasks.js';
import type { ActiveDocument } from '../active-document.js';
import type { Notifier } from '../notify.js';
import type { Previews } from '../preview/previews.js';
import type { ServerLink } from '../server-link.js';

export interface CommandContext {
  readonly extension: vscode.Uri;
  readonly server: ServerLink;
  readonly previews: Previews;
  readonly active: ActiveDocument;
  readonly notifier: Notifier;
}

interface CheckedFile extends FileFacts {
  readonly document: vscode.TextDocument;
  readonly uri: string;
}

/** The user dismissed a prompt or cancelled the work. That ends a command without a message. */
export class Cancelled extends Error {}

/** The document that a command is about. Throws its first error, if it has one. */
export async function checkedFile({ active, server }: CommandContext, named: unknown): Promise<CheckedFile> {
  const document = await active.resolve(named);
  const uri = document.uri.toString();
  return { document, uri, ...(await server.task('facts', { uri })) };
}

/** Runs a task of the server behind a notification with progress and Cancel. */
export async function runWithProgress<Name extends TaskName>(
  { server }: CommandContext,
  title: string,
  name: Name,
  input: TaskInput<Name>,
): Promise<TaskResult<Name>> {
  const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  const result = await vscode.window.withProgress(options, async (bar, token): Promise<unknown> => {
    let shown = 0;
    try {
      return await server.task(name, input, {
        token,
        onProgress: ({ message, share }) => {
          bar.report({ message, increment: share === undefined ? undefined : 100 * (share - shown) });
          shown = share ?? shown;
        },
      });
    } catch (error) {
      throw token.isCancellationRequested ? new Cancelled() : error;
    }
  });
  return result as TaskResult<Name>;
}
