import { serviceOf } from '../trials/pool.js';
import { TRIAL_SERVICES } from '../trials/services.js';
import { ANNEAL_JOB } from './expected/anneal-job.js';
import { TABLES_JOB } from './expected/tables-job.js';

/** All that a stress test or a design may hand to another thread. */
export const DESIGN_SERVICES = [...TRIAL_SERVICES, serviceOf(TABLES_JOB), serviceOf(ANNEAL_JOB)];
