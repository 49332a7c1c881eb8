import { ANNEAL_JOB } from '../design/expected/anneal-job.js';
import { TABLES_JOB } from '../design/expected/tables-job.js';
import { OPTIMUM_JOB } from '../solve/optimum/jobs.js';
import { TRIALS_JOB } from '../trials/trials-job.js';

/** All the work that a pool may hand to another thread. */
export const POOL_JOBS = [TRIALS_JOB, TABLES_JOB, ANNEAL_JOB, OPTIMUM_JOB];
