import { ANNEAL_JOB } from '../design/expected/anneal-job.js';
import { TABLES_JOB } from '../design/expected/tables-job.js';
import { OPTIMUM_JOB } from '../solve/optimum/jobs.js';
import { MEANS_JOB } from '../trials/means.js';
import { STRESS_JOB } from '../trials/stress-job.js';

/** All the work that a pool may hand to another thread. */
export const POOL_JOBS = [STRESS_JOB, MEANS_JOB, TABLES_JOB, ANNEAL_JOB, OPTIMUM_JOB];
