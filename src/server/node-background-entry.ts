// The process that holds the workers of the desktop's server.
import { hostThreads } from '../threads/node-process.js';
import { startNodeWorker } from './node.js';

hostThreads(startNodeWorker);
