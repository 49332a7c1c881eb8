import type * as vscode from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions, MessageTransports } from 'vscode-languageclient';
import type { Thread } from '../work/threads.js';

/** All that differs between the desktop and a browser. */
export interface Platform {
  readonly LanguageClient: new (
    id: string,
    name: string,
    connect: () => Promise<MessageTransports>,
    options: LanguageClientOptions,
  ) => BaseLanguageClient;
  /** A new thread that runs the language server. */
  startServer(): Promise<Thread>;
  /** The place that a path leads to through symbolic links, where that can be told. */
  realPath?(uri: vscode.Uri): Promise<vscode.Uri | undefined>;
}
