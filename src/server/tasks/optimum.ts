import { InputError } from '../../model/errors.js';
import { hasStrategies } from '../../model/network.js';
import { formatCertifiedShare } from '../../render/summary/figures.js';
import type { Optimum } from '../../solve/results.js';
import { formatOptimum } from '../../solve/wording.js';
import { hasCoverage } from '../analysis/results.js';
import { type TaskContext, validText } from './task.js';

/** Gives the result in words. The preview follows the search, and keeps what a cancelled one found. */
export async function searchOptimum({ uri }: { uri: string }, context: TaskContext): Promise<string> {
  const { pool, signal, report } = context;
  const { session, revision, network } = validText(context, uri);
  if (!hasStrategies(revision.document.field)) {
    throw new InputError('no-strategies', 'No agent has a strategy, so there is no optimum to find.');
  }
  const onProgress = (optimum: Optimum): void => {
    session.recordOptimum(network.contents, optimum);
    report({ message: formatOptimum(optimum) });
  };
  try {
    onProgress(await pool.run('optimum', network, { signal, onProgress }));
  } catch (error) {
    if (!signal.aborted) throw error;
  }

  const latest = session.parse();
  await session.waitFor(latest, hasCoverage);
  const { coverage } = session.findings;
  if (!coverage || session.current?.network?.contents !== network.contents) {
    return 'The text changed during the search, so its result no longer applies.';
  }
  return `The optimum is ${formatOptimum(coverage.optimum)}. ${coverage.protocol ? "The file's own run" : 'Greedy'} gets ${formatCertifiedShare(coverage)} of it.`;
}
