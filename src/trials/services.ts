import { MEANS_JOB } from './means.js';
import { serviceOf } from './pool.js';
import { STRESS_JOB } from './stress-job.js';

export const TRIAL_SERVICES = [serviceOf(STRESS_JOB), serviceOf(MEANS_JOB)];
