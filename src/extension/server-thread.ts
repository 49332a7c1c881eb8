import * as vscode from 'vscode';
import {
  type BaseLanguageClient,
  CloseAction,
  type CloseHandlerResult,
  ErrorAction,
  type LanguageClientOptions,
  type MessageTransports,
  RevealOutputChannelOn,
} from 'vscode-languageclient';
import { messageOf } from '../model/errors.js';
import type { InitializationOptions } from '../server/protocol.js';
import type { Thread } from '../work/threads.js';
import { LANGUAGE } from './files.js';
import type { Notifier } from './notify.js';
import type { Platform } from './platform.js';
import { transportsOver } from './transport.js';

/** A server that stops this often within the span would only stop again. */
const MOST_CRASHES = 5;
const CRASH_SPAN_MS = 180_000;

/** The language server's thread and its client. After a crash it starts another, and says so once. */
export class ServerThread implements vscode.Disposable {
  readonly client: BaseLanguageClient;
  private crashTimes: number[] = [];
  private thread: Thread | undefined;

  constructor(
    private readonly platform: Platform,
    private readonly notifier: Notifier,
  ) {
    this.client = new platform.LanguageClient(
      LANGUAGE,
      'Subnet Designer',
      () => this.connect(),
      this.options(),
    );
  }

  get hasCrashed(): boolean {
    return this.crashTimes.length > 0;
  }

  dispose(): void {
    this.thread?.terminate();
  }

  private options(): LanguageClientOptions {
    return {
      documentSelector: [{ language: LANGUAGE }],
      initializationOptions: { isExtension: true } satisfies InitializationOptions,
      outputChannel: this.notifier.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => this.afterCrash(),
      },
      middleware: {
        workspace: { configuration: ({ items }) => items.map(({ scopeUri }) => settingsFor(scopeUri)) },
      },
    };
  }

  private async connect(): Promise<MessageTransports> {
    this.thread = await this.platform.startServer();
    return transportsOver(this.thread, (cause) =>
      this.notifier.log.error(`The server stopped: ${messageOf(cause)}`),
    );
  }

  private afterCrash(): CloseHandlerResult {
    const now = Date.now();
    this.crashTimes = [...this.crashTimes.filter((time) => now - time < CRASH_SPAN_MS), now];
    if (this.crashTimes.length >= MOST_CRASHES) {
      this.notifier.fail(new Error('The language server keeps stopping. Reload the window to try again.'));
      return { action: CloseAction.DoNotRestart, handled: true };
    }
    if (this.crashTimes.length === 1) {
      this.notifier.fail(new Error('The language server stopped. A new one takes its place.'));
    }
    return { action: CloseAction.Restart, handled: true };
  }
}

/** With the language in the scope, so that settings under "[subnet]" count. As plain data, to cross to a thread. */
function settingsFor(uri: string | undefined): object {
  const scope = { uri: uri === undefined ? undefined : vscode.Uri.parse(uri), languageId: LANGUAGE };
  return JSON.parse(
    JSON.stringify(vscode.workspace.getConfiguration(undefined, scope).get('subnet')),
  ) as object;
}
