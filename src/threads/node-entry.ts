import { parentPort } from 'node:worker_threads';
import { serve } from '../work/threads.js';
import { SERVICES } from './services.js';

serve(
  {
    post: (message) => parentPort?.postMessage(message),
    onMessage: (listener) => parentPort?.on('message', listener),
  },
  SERVICES,
);
