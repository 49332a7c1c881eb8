import { bestPromiseFor, limitOfProof, linksAllAgents, type TeamRules } from '../bounds/protocols.js';
import { hasDefaults, isPlainGreedy, protocolOf, runSubjectOf } from '../model/protocol.js';
import { formatRatio } from '../text/numbers.js';
import { type Guarantees, promiseFor } from './report.js';

/** The shares of the optimum that a file's own protocol is proved to get. Null where nothing is proved. */
export interface Promises {
  /** For every objective. */
  readonly lower: number | null;
  /** For these strategies, under any weights. Null also if there are none. */
  readonly local: number | null;
}

/** The guarantees are those of the paper's greedy on the same links. */
export function promisesOf(rules: TeamRules, { bounds, local }: Guarantees): Promises {
  const lower = bestPromiseFor(rules, bounds)?.value ?? null;
  if (!local || hasDefaults(rules)) return { lower, local: null };
  if (isPlainGreedy(rules)) return { lower, local: local.lower };
  if (protocolOf(rules).kind === 'auction') {
    return { lower, local: Math.max(promiseFor(local.blind.upper), lower ?? 0) };
  }
  // The first sweep is the greedy run, and an agent that hears all its rivals revises only for the better.
  const neverLowers = local.blind.upper <= 1 || linksAllAgents(bounds);
  return { lower, local: neverLowers ? local.lower : null };
}

/** As the JSON of `run` and `bounds` has them. */
export function promisesJson(promises: Promises): Promises | null {
  return promises.lower === null && promises.local === null ? null : promises;
}

/** What is proved for a team that is not the paper's greedy, and why no more. Nothing for one that is. */
export function describePromises(rules: TeamRules, guarantees: Guarantees): string | undefined {
  const limit = limitOfProof(rules);
  if (!limit || hasDefaults(rules)) return limit;
  const { lower, local } = promisesOf(rules, guarantees);
  const subject = runSubjectOf(rules);
  const claims = [
    lower !== null && `${formatRatio(lower, 'down')} of the optimum for every objective`,
    local !== null &&
      `${formatRatio(local, 'down')} of the optimum with these strategies, whatever the weights`,
  ].filter(Boolean);
  if (claims.length === 0) return `Nothing is proved for ${subject} on these links. ${limit}`;
  return `On these links ${subject} gets at least ${claims.join(', and ')}. ${limit}`;
}
