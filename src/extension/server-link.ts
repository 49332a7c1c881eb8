import * as vscode from 'vscode';
import {
  type BaseLanguageClient,
  CancellationToken,
  CloseAction,
  type CloseHandlerResult,
  DidChangeConfigurationNotification,
  ErrorAction,
  type LanguageClientOptions,
  LSPErrorCodes,
  type MessageTransports,
  ResponseError,
  RevealOutputChannelOn,
  State,
} from 'vscode-languageclient';
import { messageOf } from '../model/errors.js';
import { failureOf, rethrowFailure } from '../server/failure.js';
import type {
  InitializationOptions,
  NotificationsToClient,
  NotificationsToServer,
  ProgressReport,
  RequestsToClient,
  RequestsToServer,
  TaskInput,
  TaskName,
  TaskResult,
} from '../server/protocol.js';
import type { Thread } from '../work/threads.js';
import { LANGUAGE } from './files.js';
import type { Notifier } from './notify.js';
import type { Platform } from './platform.js';
import { transportsOver } from './transport.js';

/** A server that stops this often within the span would only stop again. */
const MOST_CRASHES = 5;
const CRASH_SPAN_MS = 180_000;

interface TaskOptions {
  readonly token?: vscode.CancellationToken;
  readonly onProgress?: (report: ProgressReport) => void;
}

/** The language server, with the messages of its protocol.ts typed. It comes back by itself after a crash. */
export class ServerLink implements vscode.Disposable {
  private readonly client: BaseLanguageClient;
  private readonly restarts = new vscode.EventEmitter<void>();
  private readonly listeners: vscode.Disposable[];
  private readonly watchers = new Map<number, TaskOptions['onProgress']>();
  private taskCount = 0;
  private crashTimes: number[] = [];
  private thread: Thread | undefined;

  /** The new server has been told of the documents, and of nothing else. */
  readonly onDidRestart = this.restarts.event;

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
    this.listeners = [
      this.restarts,
      this.onNotification('subnet/progress', ({ id, report }) => this.watchers.get(id)?.(report)),
      this.client.onDidChangeState(({ newState }) => {
        if (newState !== State.Running) return;
        this.reportVisible();
        if (this.crashTimes.length > 0) this.restarts.fire();
      }),
      vscode.window.onDidChangeVisibleTextEditors(() => this.reportVisible()),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (!event.affectsConfiguration('subnet')) return;
        this.send(DidChangeConfigurationNotification.method, { settings: null });
      }),
    ];
  }

  start(): Promise<void> {
    return this.client.start();
  }

  notify<Method extends keyof NotificationsToServer>(
    method: Method,
    params: NotificationsToServer[Method],
  ): void {
    this.send(method, params);
  }

  request<Method extends keyof RequestsToServer>(
    method: Method,
    params: Parameters<RequestsToServer[Method]>[0],
    token: vscode.CancellationToken = CancellationToken.None,
  ): Promise<ReturnType<RequestsToServer[Method]>> {
    return this.client
      .sendRequest<ReturnType<RequestsToServer[Method]>>(method, params, token)
      .catch(rethrowFailure);
  }

  async task<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    { token, onProgress }: TaskOptions = {},
  ): Promise<TaskResult<Name>> {
    const id = this.taskCount++;
    this.watchers.set(id, onProgress);
    try {
      return (await this.request('subnet/task', { id, name, input }, token)) as TaskResult<Name>;
    } finally {
      this.watchers.delete(id);
    }
  }

  onNotification<Method extends keyof NotificationsToClient>(
    method: Method,
    handle: (params: NotificationsToClient[Method]) => void,
  ): vscode.Disposable {
    return this.client.onNotification(method, handle);
  }

  onRequest<Method extends keyof RequestsToClient>(
    method: Method,
    handle: (
      params: Parameters<RequestsToClient[Method]>[0],
    ) => Promise<ReturnType<RequestsToClient[Method]>>,
  ): vscode.Disposable {
    return this.client.onRequest(method, (params: never) =>
      handle(params).catch(
        (error) => new ResponseError(LSPErrorCodes.RequestFailed, messageOf(error), failureOf(error)),
      ),
    );
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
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

  private reportVisible(): void {
    const uris = vscode.window.visibleTextEditors.map(({ document }) => document.uri.toString());
    this.notify('subnet/visible', { uris });
  }

  /** What a stopped server misses, its successor is told afresh. */
  private send(method: string, params: object): void {
    this.client.sendNotification(method, params).catch((error) => this.notifier.log.warn(messageOf(error)));
  }
}

/** With the language in the scope, so that settings under "[subnet]" count. As plain data, to cross to a thread. */
function settingsFor(uri: string | undefined): object {
  const scope = { uri: uri === undefined ? undefined : vscode.Uri.parse(uri), languageId: LANGUAGE };
  return JSON.parse(
    JSON.stringify(vscode.workspace.getConfiguration(undefined, scope).get('subnet')),
  ) as object;
}
