import type { Port, Thread, Threads } from '../work/threads.js';

/** Each thread holds a copy of the problem and of the script, and a tab has less memory than a process. */
const MOST_THREADS = 4;

/** What a web worker cannot fetch for itself, since an extension's files need not have an address. */
export interface WebAssets {
  /** A blob URL of the script that all the workers run. */
  readonly script: string;
  readonly highsWasm: Uint8Array;
}

type WorkerRole = 'server' | 'jobs' | 'services';

export function startWebWorker(role: WorkerRole, assets: WebAssets): Thread {
  const worker = new Worker(assets.script, { name: `subnet-${role}` });
  worker.postMessage({ role, assets });
  return {
    post: (message) => worker.postMessage(message),
    onMessage: (listener) => worker.addEventListener('message', ({ data }) => listener(data)),
    onCrash: (listener) =>
      worker.addEventListener('error', (event) => {
        // Or else the error would rise to the thread that started this one, and end that too.
        event.preventDefault();
        worker.terminate();
        listener(event.message);
      }),
    terminate: () => worker.terminate(),
  };
}

export function browserThreads(assets: WebAssets): Threads {
  const count = Math.min(navigator.hardwareConcurrency || 1, MOST_THREADS);
  return { count, start: () => startWebWorker('services', assets) };
}

/** The other end of `startWebWorker`, inside the worker. */
export function receiveRole(start: (role: WorkerRole, assets: WebAssets) => void): void {
  self.onmessage = ({ data }: MessageEvent<{ role: WorkerRole; assets: WebAssets }>) => {
    self.onmessage = null;
    start(data.role, data.assets);
  };
}

export const parentOfWebWorker: Port = {
  post: (message) => self.postMessage(message),
  onMessage: (listener) =>
    self.addEventListener('message', (event) => {
      // Loaded in a worker, ELK listens too, and would answer our messages with errors.
      event.stopImmediatePropagation();
      listener(event.data);
    }),
};
