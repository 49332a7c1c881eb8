import { mostBlindFor, reaches } from '../bounds/fractions.js';
import { limitOfProof } from '../bounds/protocols.js';
import type { BoundsReport } from '../bounds/report.js';
import { formatRequired, NOTHING_BEATS_HALF } from '../bounds/requirement.js';
import type { Field } from '../model/network.js';
import { hasDefaults } from '../model/protocol.js';
import { formatInteger, formatRatio } from '../text/numbers.js';
import { promisesOf } from './promises.js';
import type { LocalGuarantee, LocalVerdict } from './report.js';
import { describeBlindRivals } from './wording.js';

/**
 * Whether the file's `require local guarantee` is shown to be met. Without strategies there is no `local`,
 * and only the guarantee for any objective can show it.
 */
export function judgeLocalRequirement(
  field: Field,
  bounds: BoundsReport,
  local: LocalGuarantee | undefined,
): LocalVerdict | undefined {
  const required = field.requiredLocalGuarantee;
  if (required === undefined) return undefined;
  const subject = `The required local guarantee of ${formatRequired(required)}`;
  const promises = promisesOf(field, { bounds, local });
  const lower = promises.local ?? promises.lower;
  if (lower === null) {
    const rivals = local && !hasDefaults(field) ? describeBlindRivals(local, field) : undefined;
    const sentences = [`${subject} is not met.`, limitOfProof(field), rivals];
    return { outcome: 'not-shown', message: sentences.filter(Boolean).join(' ') };
  }
  const promise = formatRatio(lower, 'down');
  if (reaches(lower, required)) {
    return { outcome: 'met', message: `${subject} is met: these strategies get at least ${promise}.` };
  }
  const message = `${subject} is not shown: these links promise ${promise}. ${obstacleTo(required, field, local)}`;
  return { outcome: 'not-shown', message };
}

function obstacleTo(required: number, field: Field, local: LocalGuarantee | undefined): string {
  if (!local) return 'No agent has a strategy, so only the guarantee for any objective counts.';
  const allowed = mostBlindFor(required);
  const rivals = describeBlindRivals(local, field);
  if (allowed < 1) return [rivals, NOTHING_BEATS_HALF].filter(Boolean).join(' ');
  if (local.blind.lower > allowed) {
    const need =
      allowed === 1 ? 'every two such agents' : `two of every ${formatInteger(allowed + 1)} such agents`;
    return `${rivals} It takes a link between ${need}.`;
  }
  const range = `${formatInteger(local.blind.lower)} to ${formatInteger(local.blind.upper)}`;
  const advice = local.settled
    ? 'The places are too many to tell; more links can.'
    : 'A longer search may tell.';
  return [rivals, `The most unlinked rivals at one place number ${range}.`, advice].filter(Boolean).join(' ');
}
