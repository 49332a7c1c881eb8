import type { Client } from './client.js';
import type { Documents } from './documents.js';
import type { WorkerPool } from './worker/pool.js';

/** What every feature and task works with. */
export interface ServerContext {
  readonly client: Client;
  readonly documents: Documents;
  readonly pool: WorkerPool;
}
