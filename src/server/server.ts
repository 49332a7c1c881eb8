import { type Connection, TextDocumentSyncKind } from 'vscode-languageserver';
import { imageUrlOf } from '../render/map/image.js';
import type { Thread } from '../work/threads.js';
import { Client } from './client.js';
import { Documents, type ImageReader } from './documents.js';
import { serveDiagnostics } from './features/diagnostics.js';
import { serveEditing } from './features/editing.js';
import { serveNavigation } from './features/navigation.js';
import { serveQuickFixes } from './features/quick-fixes.js';
import { serveResults } from './features/results.js';
import { serveSemanticTokens } from './features/semantic-tokens.js';
import { serveStatus } from './features/status.js';
import { servePreviews } from './preview/previews.js';
import { serveTasks } from './tasks/tasks.js';
import { WorkerPool } from './worker/pool.js';

/** What the server needs from where it runs. */
interface ServerHost {
  /** A new thread that runs `serveJobs`. */
  startWorker(): Thread;
  /** Without it, our extension is asked. */
  readonly readImage?: ImageReader;
}

/** Each registers its handlers, and gives the capabilities that it adds. */
const FEATURES = [
  serveDiagnostics,
  serveEditing,
  serveNavigation,
  serveQuickFixes,
  serveResults,
  serveSemanticTokens,
  serveStatus,
  servePreviews,
  serveTasks,
];

export function startLanguageServer(connection: Connection, host: ServerHost): void {
  connection.onInitialize((params) => {
    const client = new Client(connection, params);
    const pool = new WorkerPool(host.startWorker);
    const readImage =
      host.readImage ?? ((uri, path) => client.request('subnet/readImage', { uri, path }).then(imageUrlOf));
    const documents = new Documents(client, pool, readImage);
    connection.onShutdown(() => {
      documents.dispose();
      pool.dispose();
    });

    const textDocumentSync = { openClose: true, change: TextDocumentSyncKind.Incremental, save: true };
    const capabilities = FEATURES.map((serve) => serve({ client, documents, pool }));
    return {
      serverInfo: { name: 'Subnet Designer' },
      capabilities: Object.assign({ textDocumentSync }, ...capabilities),
    };
  });
  connection.listen();
}
