import { EventEmitter } from 'node:events';
import { onTestFinished } from 'vitest';
import {
  CancellationToken,
  createConnection,
  createProtocolConnection,
  PortMessageReader,
  PortMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { withDifference } from '../../../src/preview/difference.js';
import { unpackMessage } from '../../../src/preview/envelope.js';
import { withFailureData } from '../../../src/server/client.js';
import { startLanguageServer } from '../../../src/server/server.js';
import { serveJobs } from '../../../src/server/worker/serve-jobs.js';

export const URI = 'file:///site/net.subnet';

const CAPABILITIES = {
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    completion: { completionItem: { snippetSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
  },
  workspace: { configuration: true, applyEdit: true, workspaceEdit: { documentChanges: true } },
};

/** A worker on this thread. Its messages are copied and come later, as a real one's do. */
function localWorker(jobs) {
  const events = new EventEmitter();
  const poster = (side) => (message) => {
    const copy = structuredClone(message);
    setImmediate(() => events.emit(side, copy));
  };
  serveJobs({ post: poster('pool'), onMessage: (listener) => events.on('worker', listener) });
  return {
    post(message) {
      if (message.type === 'run') jobs.started.push(message.job);
      if (jobs.crashes(message.job)) setImmediate(() => events.emit('crash', 'out of memory'));
      else if (!jobs.hangs(message.job)) poster('worker')(message);
    },
    onMessage: (listener) => events.on('pool', listener),
    onCrash: (listener) => events.on('crash', listener),
    terminate() {
      events.emit('worker', { type: 'drop' });
      events.removeAllListeners();
    },
  };
}

/** The real server from its source, and an editor with one document that speaks to it as our extension does. */
export async function openEditor(content, { settings = {}, readImage, capabilities = CAPABILITIES } = {}) {
  const { port1, port2 } = new MessageChannel();
  const ends = (port) => [new PortMessageReader(port), new PortMessageWriter(port)];
  const jobs = { started: [], crashes: () => false, hangs: () => false };
  startLanguageServer(createConnection(...ends(port1)), { startWorker: () => localWorker(jobs) });
  const connection = createProtocolConnection(...ends(port2));
  const document = TextDocument.create(URI, 'subnet', 1, content);
  const textDocument = { uri: URI };

  const editor = {
    connection,
    document,
    jobs,
    /** Those of the current text, once they have come. */
    diagnostics: undefined,
    messages: [],
    toPage: [],
    snapshot: {},
    codes: () => editor.diagnostics?.map(({ code }) => code),
    ask: (feature, params) => connection.sendRequest(`textDocument/${feature}`, { textDocument, ...params }),
    hover: async (line, character) =>
      (await editor.ask('hover', { position: { line, character } }))?.contents.value.replaceAll('\\', ''),
    task: (name, input, token = CancellationToken.None) =>
      connection.sendRequest('subnet/task', { id: 0, name, input: { uri: URI, ...input } }, token),
    fromPage: (message) => connection.sendRequest('subnet/fromPage', { uri: URI, message }),
    type(text) {
      TextDocument.update(document, [{ text }], document.version + 1);
      editor.diagnostics = undefined;
      const change = { textDocument: { uri: URI, version: document.version }, contentChanges: [{ text }] };
      return connection.sendNotification('textDocument/didChange', change);
    },
  };

  connection.onRequest('subnet/readImage', ({ uri, path }) => withFailureData(() => readImage(uri, path)));
  connection.onRequest('workspace/configuration', () => [settings]);
  connection.onRequest('workspace/applyEdit', async ({ edit: { documentChanges } }) => {
    await editor.type(TextDocument.applyEdits(document, documentChanges[0].edits));
    return { applied: true };
  });
  connection.onNotification('textDocument/publishDiagnostics', ({ version, diagnostics }) => {
    if (version === document.version) editor.diagnostics = diagnostics;
  });
  connection.onNotification('window/showMessage', ({ message }) => editor.messages.push(message));
  connection.onNotification('subnet/status', (status) => (editor.status = status));
  connection.onNotification('subnet/toPage', ({ envelope }) => {
    const message = unpackMessage(envelope);
    editor.toPage.push(message);
    if (message.type === 'freshness') editor.freshness = message.freshness;
    if (message.type === 'snapshot') editor.snapshot = withDifference(editor.snapshot, message);
  });
  connection.listen();
  onTestFinished(async () => {
    await connection.sendRequest('shutdown');
    port1.close();
  });

  const initializationOptions = { isExtension: true };
  await connection.sendRequest('initialize', { capabilities, initializationOptions });
  await connection.sendNotification('initialized', {});
  await connection.sendNotification('subnet/visible', { uris: [URI] });
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri: URI, languageId: 'subnet', version: 1, text: content },
  });
  return editor;
}
