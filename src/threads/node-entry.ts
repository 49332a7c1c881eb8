import { servePool } from '../work/pool.js';
import { POOL_JOBS } from './jobs.js';
import { parentThread } from './node.js';

servePool(parentThread, POOL_JOBS);
