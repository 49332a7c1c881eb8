import { InputError } from '../../model/errors.js';
import type { StressResult } from '../../trials/results.js';
import { describePayoff, formatEstimate } from '../../trials/wording.js';
import { type TaskContext, validText } from './task.js';

/** Gives the result in words. It also stays in the hovers and the preview, until the network changes. */
export async function describeStressTest({ uri }: { uri: string }, context: TaskContext): Promise<string> {
  const { payoff, greedy } = await stressResultOf(context, uri);
  return `${describePayoff(payoff)} The mean is ${formatEstimate(greedy)}.`;
}

/** Shares one run with the preview, which may have asked for it too. */
export async function stressResultOf(context: TaskContext, uri: string): Promise<StressResult> {
  const { signal, report } = context;
  const { session, revision } = validText(context, uri);
  session.retryStress();
  session.want(context, ['stress']);
  try {
    const isOver = await session.waitFor(
      revision,
      ({ stress }) => {
        report({ share: stress?.share });
        return stress?.isRunning === false;
      },
      signal,
    );
    if (signal.aborted) session.cancelStress();
    if (!isOver) throw new InputError('outdated', 'The text changed during the stress test. Run it again.');
    const { value, error } = session.states.stress ?? {};
    if (error || !value) throw error;
    return value;
  } finally {
    session.want(context, []);
  }
}
