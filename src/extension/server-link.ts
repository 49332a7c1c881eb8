import * as vscode from 'vscode';
import {
  type BaseLanguageClient,
  CancellationToken,
  DidChangeConfigurationNotification,
  LSPErrorCodes,
  ResponseError,
  State,
} from 'vscode-languageclient';
import { messageOf } from '../model/errors.js';
import { rethrowFailure } from '../server/failure.js';
import type {
  NotificationsToClient,
  NotificationsToServer,
  ProgressReport,
  RequestsToClient,
  RequestsToServer,
} from '../server/protocol.js';
import type { TaskInput, TaskName, TaskResult } from '../server/tasks/tasks.js';
import { failureOf } from '../work/failure.js';
import type { Notifier } from './notify.js';
import type { Platform } from './platform.js';
import { ServerThread } from './server-thread.js';

interface TaskOptions {
  readonly token?: vscode.CancellationToken;
  readonly onProgress?: (report: ProgressReport) => void;
}

/** The language server, with the messages of its protocol.ts typed. */
export class ServerLink implements vscode.Disposable {
  private readonly client: BaseLanguageClient;
  private readonly restarts = new vscode.EventEmitter<void>();
  private readonly listeners: vscode.Disposable[];
  private readonly watchers = new Map<number, TaskOptions['onProgress']>();
  private taskCount = 0;

  /** The new server has been told of the documents, and of nothing else. */
  readonly onDidRestart = this.restarts.event;

  constructor(
    platform: Platform,
    private readonly notifier: Notifier,
  ) {
    const thread = new ServerThread(platform, notifier);
    this.client = thread.client;
    this.listeners = [
      this.restarts,
      thread,
      this.onNotification('subnet/progress', ({ id, report }) => this.watchers.get(id)?.(report)),
      this.client.onDidChangeState(({ newState }) => {
        if (newState !== State.Running) return;
        this.reportVisible();
        if (thread.hasCrashed) this.restarts.fire();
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
