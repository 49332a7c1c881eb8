import { createConnection } from 'vscode-languageserver/node';
import type { ImageReader } from './documents.js';
import { startNodeWorker } from './node.js';
import { startLanguageServer } from './server.js';

/** The server of `subnet lsp`. It ends the process when the editor says so, or goes away. */
export function serveOnStdio(readImage: ImageReader): void {
  startLanguageServer(createConnection(process.stdin, process.stdout), {
    startWorker: startNodeWorker,
    readImage,
  });
}
