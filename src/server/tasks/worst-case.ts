import type { BoundsReport } from '../../bounds/report.js';
import { WITNESS_BOUNDS, type WitnessBound } from '../../bounds/witness.js';
import { InputError } from '../../model/errors.js';
import type { PackedNetwork } from '../../preview/packed-network.js';
import { formatBound } from '../../render/summary/bound-groups.js';
import { type TaskContext, validText } from './task.js';

interface WorstCase {
  readonly bound: WitnessBound;
  readonly label: string;
  readonly description: string;
  readonly detail: string;
}

/** The upper bounds that a file can be built to meet, the worst first. */
export async function listWorstCases({ uri }: { uri: string }, context: TaskContext): Promise<WorstCase[]> {
  const { report } = await settledBounds(context, uri);
  const cases = report.bounds
    .filter(({ id }) => (WITNESS_BOUNDS as readonly string[]).includes(id))
    .sort((a, b) => a.value - b.value)
    .map((bound) => ({
      bound: bound.id as WitnessBound,
      label: `${formatBound(bound)} of the optimum`,
      description: bound.title,
      detail: bound.reason,
    }));
  if (cases.length === 0) {
    throw new InputError('no-agents', 'The file has no agents, so it has no worst case.');
  }
  return cases;
}

export async function buildWorstCase(
  { uri, bound }: { uri: string; bound: WitnessBound },
  context: TaskContext,
): Promise<string> {
  return context.pool.run('witness', { ...(await settledBounds(context, uri)), bound }, context);
}

async function settledBounds(
  context: TaskContext,
  uri: string,
): Promise<{ network: PackedNetwork; report: BoundsReport }> {
  const { session, revision, network } = validText(context, uri);
  const isSettled = await session.waitFor(
    revision,
    ({ bounds }) => bounds?.isRunning === false,
    context.signal,
  );
  const report = isSettled && session.findings.bounds;
  if (!report) throw new InputError('outdated', 'The text changed during the search. Run it again.');
  return { network, report };
}
