// The extension's entry on the desktop, and in a remote extension host.
import fs from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { THREAD_OPTIONS } from '../server/node.js';
import { startThread } from '../threads/node.js';
import { activateOn } from './main.js';

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const script = context.asAbsolutePath('dist/server.mjs');
  return activateOn(context, {
    LanguageClient,
    startServer: async () => startThread(new Worker(script, THREAD_OPTIONS)),
    realPath: async (uri) =>
      uri.scheme === 'file' ? vscode.Uri.file(await fs.realpath(uri.fsPath)) : undefined,
  });
}
