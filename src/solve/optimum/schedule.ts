import TinyQueue from 'tinyqueue';
import { Pool, type PoolOptions } from '../../work/pool.js';
import { type Steps, STEPS_PER_SECOND } from '../../work/steps.js';
import type { ComponentSearch } from './component-search.js';
import { type JobSetup, OPTIMUM_JOB, type SearchJob, type SearchJobResult } from './jobs.js';

/** How many jobs are under way at once, whatever the number of threads. */
const JOBS_AT_ONCE = 4;
/** Until one component has had this much work, threads would take longer to start than they save. */
const WORK_BEFORE_THREADS = 0.5 * STEPS_PER_SECOND;

interface Started {
  readonly job: SearchJob;
  /** When it ends, on a clock that counts work. */
  readonly due: number;
  readonly result: Steps<SearchJobResult>;
}

/**
 * Runs the components' jobs until all are solved, or their values add up to `enough`. The component that has
 * had least work goes next, so that a hard one does not starve the rest. Results are taken in the order in
 * which the jobs' work says that they end, never as they arrive, so threads change nothing but the time.
 */
export function* runJobs(searches: readonly ComponentSearch[], enough: number, options: PoolOptions): Steps {
  const setup = (): JobSetup => ({
    models: searches.map((search) => (search.isSolved ? undefined : search.model)),
    isWhole: searches.every((search) => search.best.isWhole),
  });
  const turns = new TinyQueue([...searches], (a, b) => a.spent - b.spent);
  const started = new TinyQueue<Started>([], (a, b) => a.due - b.due);
  let value = searches.reduce((sum, search) => sum + search.best.value, 0);
  let [now, atOnce] = [0, 1];
  let pool = new Pool(OPTIMUM_JOB, setup(), options, atOnce);
  try {
    while (value < enough) {
      for (let search; started.length < atOnce && (search = turns.pop());) {
        if (search.isSolved) continue;
        if (atOnce === 1 && search.spent > WORK_BEFORE_THREADS) {
          atOnce = JOBS_AT_ONCE;
          pool = new Pool(OPTIMUM_JOB, setup(), options, atOnce);
        }
        const job = search.nextJob();
        // HiGHS's long job is due once the others together have done as much, which keeps two threads busy.
        const length = job.task.kind === 'milp' ? job.work / (JOBS_AT_ONCE - 1) : job.work;
        started.push({ job, due: now + length, result: pool.start(job) });
        turns.push(search);
      }
      // The jobs of a solved component are not waited for.
      const next = started.pop();
      if (!next) return;
      const search = searches[next.job.component];
      now = next.due;
      if (search.isSolved) continue;
      const before = search.best.value;
      search.absorb(next.job, yield* next.result);
      value += search.best.value - before;
      yield;
    }
  } finally {
    pool.close();
  }
}
