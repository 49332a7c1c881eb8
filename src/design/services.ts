import { TRIAL_SERVICES } from '../trials/services.js';

/** All that a stress test or a design may hand to another thread. */
export const DESIGN_SERVICES = [...TRIAL_SERVICES];
