import { nodeThreads, parentThread } from '../../threads/node.js';
import { serveJobs } from './serve-jobs.js';

serveJobs(parentThread, nodeThreads());
