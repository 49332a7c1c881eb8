import { InputError } from '../../model/errors.js';
import { describePayoff, formatEstimate } from '../../trials/wording.js';
import type { ResultStates, TrialsName } from '../analysis/results.js';
import { type TaskContext, validText } from './task.js';

/** Gives the result in words. It also stays in the hovers and the preview, until the network changes. */
export async function describeStressTest({ uri }: { uri: string }, context: TaskContext): Promise<string> {
  const { payoff, greedy } = await resultOfTrials(context, uri, 'stress');
  return `${describePayoff(payoff)} The mean is ${formatEstimate(greedy)}.`;
}

/** The preview shows the result. */
export async function awaitComparison({ uri }: { uri: string }, context: TaskContext): Promise<void> {
  await resultOfTrials(context, uri, 'comparison');
}

/** Shares one run with the preview, which may have asked for it too. */
export async function resultOfTrials<Name extends TrialsName>(
  context: TaskContext,
  uri: string,
  name: Name,
): Promise<NonNullable<NonNullable<ResultStates[Name]>['value']>> {
  const { signal, report } = context;
  const { session, revision } = validText(context, uri);
  session.retryTrials(name);
  session.want(context, [name]);
  try {
    const isOver = await session.waitFor(
      revision,
      (states) => {
        report({ share: states[name]?.share });
        return states[name]?.isRunning === false;
      },
      signal,
    );
    if (signal.aborted) session.cancelTrials(name);
    if (!isOver) throw new InputError('outdated', 'The text changed during the trials. Run them again.');
    const { value, error } = session.states[name] ?? {};
    if (error || !value) throw error;
    return value;
  } finally {
    session.want(context, []);
  }
}
