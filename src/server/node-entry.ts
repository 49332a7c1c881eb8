// The server in a worker thread of the desktop's extension host.
import { type MessagePort, parentPort } from 'node:worker_threads';
import { createConnection, PortMessageReader, PortMessageWriter } from 'vscode-languageserver/node';
import { BackgroundProcess } from '../threads/node-process.js';
import { PROCESS_FLAGS, startNodeWorker } from './node.js';
import { startLanguageServer } from './server.js';

const port = parentPort as MessagePort;
const connection = createConnection(new PortMessageReader(port), new PortMessageWriter(port));
const script = new URL('./background.mjs', import.meta.url);
const background = new BackgroundProcess(script, startNodeWorker, PROCESS_FLAGS);
startLanguageServer(connection, { startWorker: () => background.startThread() });
