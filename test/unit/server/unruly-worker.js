import { parentPort } from 'node:worker_threads';

// Speaks the worker's protocol, and fails in the ways that a real job could.
parentPort.on('message', ({ type, input }) => {
  if (type === 'drop') return;
  if (input === 'crash') process.exit(1);
  parentPort.postMessage({ type: 'progress' });
  while (input === 'spin');
  parentPort.postMessage({ type: 'result', value: input === 'pid' ? process.pid : input });
});
