// The one script of every web worker: the server, its workers, and the threads that they lend to a search.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { browserThreads, parentOfWebWorker, receiveRole, startWebWorker } from '../threads/browser.js';
import { POOL_JOBS } from '../threads/jobs.js';
import { provideHighsWasm } from '../work/highs.js';
import { servePool } from '../work/pool.js';
import { startLanguageServer } from './server.js';
import { serveJobs } from './worker/serve-jobs.js';

receiveRole((role, assets) => {
  provideHighsWasm(() => Promise.resolve(assets.highsWasm));
  if (role === 'services') return servePool(parentOfWebWorker, POOL_JOBS);
  if (role === 'jobs') return serveJobs(parentOfWebWorker, browserThreads(assets));
  const connection = createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self));
  startLanguageServer(connection, { startWorker: () => startWebWorker('jobs', assets) });
});
