// The extension's entry in VS Code for the web.
import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import { startWebWorker, type WebAssets } from '../threads/browser.js';
import { activateOn } from './main.js';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const assets = await readAssets(context.extensionUri);
  await activateOn(context, { LanguageClient, startServer: async () => startWebWorker('server', assets) });
}

/** Through the editor's file system, which reaches an extension wherever it is installed. */
async function readAssets(extension: vscode.Uri): Promise<WebAssets> {
  const read = (file: string): Thenable<Uint8Array> =>
    vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, 'dist', file));
  const [script, highsWasm] = await Promise.all([read('web/worker.js'), read('highs.wasm')]);
  const blob = new Blob([script as BlobPart], { type: 'text/javascript' });
  return { script: URL.createObjectURL(blob), highsWasm };
}
