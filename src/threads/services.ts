import { DESIGN_SERVICES } from '../design/services.js';
import { optimumService } from '../solve/optimum/jobs.js';
import type { Service } from '../work/threads.js';

/** All the work that a search may hand to another thread. */
export const SERVICES: readonly Service<never, never, unknown>[] = [...DESIGN_SERVICES, optimumService];
