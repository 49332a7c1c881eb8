import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
} from 'vscode-languageserver';
import { InputError, messageOf } from '../model/errors.js';
import { asPlainText } from '../text/notification.js';
import { failureOf } from '../work/failure.js';
import { rethrowFailure } from './failure.js';
import type {
  InitializationOptions,
  NotificationsToClient,
  NotificationsToServer,
  RequestsToClient,
  RequestsToServer,
} from './protocol.js';
import { type Support, supportOf } from './support.js';

/** A fault that comes back with every keystroke is logged each time, but shown only once. */
const MOST_REMEMBERED_FAULTS = 100;

/** The editor at the other end, with the messages of protocol.ts typed. */
export class Client {
  readonly capabilities: ClientCapabilities;
  readonly supports: Support;
  readonly isExtension: boolean;
  private readonly shownFaults = new Set<string>();

  constructor(
    readonly connection: Connection,
    { capabilities, initializationOptions }: InitializeParams,
  ) {
    this.capabilities = capabilities;
    this.supports = supportOf(capabilities);
    this.isExtension = (initializationOptions as InitializationOptions | undefined)?.isExtension === true;
  }

  notify<Method extends keyof NotificationsToClient>(
    method: Method,
    params: NotificationsToClient[Method],
  ): void {
    if (this.isExtension) void this.connection.sendNotification(method, params);
  }

  request<Method extends keyof RequestsToClient>(
    method: Method,
    params: Parameters<RequestsToClient[Method]>[0],
  ): Promise<ReturnType<RequestsToClient[Method]>> {
    return this.connection
      .sendRequest<ReturnType<RequestsToClient[Method]>>(method, params)
      .catch(rethrowFailure);
  }

  onNotification<Method extends keyof NotificationsToServer>(
    method: Method,
    handle: (params: NotificationsToServer[Method]) => void,
  ): void {
    this.connection.onNotification(method, handle);
  }

  onRequest<Method extends keyof RequestsToServer>(
    method: Method,
    handle: (
      params: Parameters<RequestsToServer[Method]>[0],
      signal: AbortSignal,
    ) => Promise<ReturnType<RequestsToServer[Method]>>,
  ): void {
    this.connection.onRequest(method, (params: never, token: CancellationToken) =>
      withFailureData(() => handle(params, signalOf(token))),
    );
  }

  show(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type,
      message: asPlainText(message),
    });
  }

  /** For work that nobody asked for. A fault in the input is no fault of ours, and shows where its result would. */
  reportFault(error: unknown): void {
    if (error instanceof InputError) return;
    const message = messageOf(error);
    this.connection.console.error((error instanceof Error && error.stack) || message);
    if (this.shownFaults.has(message) || this.shownFaults.size >= MOST_REMEMBERED_FAULTS) return;
    this.shownFaults.add(message);
    this.show(MessageType.Error, `Subnet Designer: ${message}`);
  }
}

/** Answers a request so that an error keeps its own words, code and place. */
export async function withFailureData<Result>(answer: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await answer();
  } catch (error) {
    throw new ResponseError(LSPErrorCodes.RequestFailed, messageOf(error), failureOf(error));
  }
}

export function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController();
  if (token.isCancellationRequested) controller.abort();
  else token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}
