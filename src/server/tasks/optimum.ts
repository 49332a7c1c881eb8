import { InputError } from '../../model/errors.js';
import { hasStrategies } from '../../model/network.js';
import { formatCertifiedShare } from '../../render/summary/figures.js';
import type { Optimum } from '../../solve/results.js';
import { formatOptimum } from '../../solve/wording.js';
import { hasCoverage } from '../analysis/results.js';
import { type TaskContext, type ValidText, validText } from './task.js';

/** Gives the result in words. The preview follows the search, and keeps what a cancelled one found. */
export async function searchOptimum(
  { uri, isBrief }: { uri: string; isBrief?: boolean },
  context: TaskContext,
): Promise<string> {
  const { pool, report } = context;
  const text = validText(context, uri);
  const { session, revision, network } = text;
  if (!hasStrategies(revision.document.field)) {
    throw new InputError('no-strategies', 'No agent has a strategy, so there is no optimum to find.');
  }
  // An export goes on with the best picks that were found in the usual time.
  const timeUp = isBrief ? [AbortSignal.timeout(Math.ceil(1000 * session.settings.searchSeconds))] : [];
  const signal = AbortSignal.any([context.signal, ...timeUp]);
  const onProgress = (optimum: Optimum): void => {
    session.recordOptimum(network.contents, optimum);
    report({ message: formatOptimum(optimum) });
  };
  const isSettled = isBrief && (await knownOptimum(text, context)).proved;
  try {
    if (!isSettled) onProgress(await pool.run('optimum', network, { signal, onProgress }));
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

/** What the preview shows as the optimum of this very text. */
export async function knownOptimum(
  { session, revision }: ValidText,
  { signal }: TaskContext,
): Promise<Optimum> {
  const isCurrent = await session.waitFor(revision, hasCoverage, signal);
  const { coverage } = session.findings;
  if (isCurrent && coverage) return coverage.optimum;
  throw new InputError(
    'no-optimum',
    'The text has changed, or has no strategies, so it has no optimum to show.',
  );
}
