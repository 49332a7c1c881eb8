// The server in a worker thread of the desktop's extension host.
import { type MessagePort, parentPort } from 'node:worker_threads';
import { createConnection, PortMessageReader, PortMessageWriter } from 'vscode-languageserver/node';
import { BackgroundProcess } from '../threads/node-process.js';
import { startNodeWorker } from './node.js';
import { startLanguageServer } from './server.js';

const port = parentPort as MessagePort;
const connection = createConnection(new PortMessageReader(port), new PortMessageWriter(port));
const background = new BackgroundProcess(new URL('./background.mjs', import.meta.url), startNodeWorker);
startLanguageServer(connection, { startWorker: () => background.startThread() });
