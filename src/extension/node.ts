// The extension's entry on the desktop, and in a remote extension host.
import fs from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { startThread } from '../threads/node.js';
import { activateOn } from './main.js';

/** With a limit, running out of memory ends the server and not the extension host. */
const HEAP_MB = 2048;

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const script = context.asAbsolutePath('dist/server.mjs');
  const options = { resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } };
  return activateOn(context, {
    LanguageClient,
    startServer: async () => startThread(new Worker(script, options)),
    realPath: async (uri) =>
      uri.scheme === 'file' ? vscode.Uri.file(await fs.realpath(uri.fsPath)) : undefined,
  });
}
