import type { Dag } from '../model/dag.js';
import type { Field } from '../model/network.js';
import { protocolOf, runSubjectOf } from '../model/protocol.js';
import { formatList } from '../text/lists.js';
import { formatCount, formatInteger, formatRatio } from '../text/numbers.js';
import { reaches } from './fractions.js';
import { bestPromiseFor, limitOfProof } from './protocols.js';
import type { BoundsReport, RequirementVerdict } from './report.js';

export const NOTHING_BEATS_HALF = 'No links can promise more than 1/2 for two or more agents.';

/** Whether the file's `require guarantee` is met, cannot be met on these links, or is still open. */
export function judgeRequirement(
  field: Field,
  dag: Dag,
  report: BoundsReport,
): RequirementVerdict | undefined {
  const required = field.requiredGuarantee;
  if (required === undefined) return undefined;
  const subject = `The required guarantee of ${formatRequired(required)}`;
  const lower = formatRatio(report.guarantee.lower, 'down');
  const upper = formatRatio(report.guarantee.upper, 'up');

  const promise = bestPromiseFor(field, report);
  const promised = promise && formatRatio(promise.value, 'down');
  if (promise && reaches(promise.value, required)) {
    const message = `${subject} is met: the bound "${promise.title.toLowerCase()}" promises ${promised}.`;
    return { outcome: 'met', message };
  }
  const limit = limitOfProof(field);
  if (limit) {
    const shortfall = promise ? `: ${runSubjectOf(field)} is promised ${promised}` : '';
    const lighterCoverWould = reaches(1 / (report.fractionalCliqueCover.lower + 1), required);
    if (promise && protocolOf(field).kind === 'auction' && lighterCoverWould && !report.settled) {
      return {
        outcome: 'undecided',
        message: `${subject} is not decided${shortfall}. A longer search may tell.`,
      };
    }
    const obstacle = promise && !reaches(1 / 2, required) ? NOTHING_BEATS_HALF : limit;
    return { outcome: 'not-proved', message: `${subject} is not met${shortfall}. ${obstacle}` };
  }
  if (!reaches(report.guarantee.upper, required)) {
    const sentences = [
      `${subject} is impossible on these links: some objective gets no more than ${upper}.`,
      blindAgents(field, report, required),
      reaches(1 / 2, required) ? missingForPropositionV2(dag, required) : NOTHING_BEATS_HALF,
    ];
    return { outcome: 'impossible', message: sentences.filter(Boolean).join(' ') };
  }
  const advice = report.settled ? 'Our bounds cannot tell; more links can.' : 'A longer search may tell.';
  return {
    outcome: 'undecided',
    message: `${subject} is not decided: the worst case on these links lies between ${lower} and ${upper}. ${advice}`,
  };
}

/** Never rounded: a requirement just above a bound must not read as equal to it. */
export function formatRequired(required: number): string {
  const text = formatRatio(required);
  const [numerator, denominator = 1] = text.split('/').map(Number);
  const isFaithful = reaches(numerator / denominator, required) && reaches(required, numerator / denominator);
  return isFaithful ? text : String(Number(required.toPrecision(15)));
}

function blindAgents(field: Field, report: BoundsReport, required: number): string | undefined {
  const bound = report.bounds.find(({ id }) => id === 'independence');
  if (bound?.certificate.kind !== 'independent-set' || bound.certificate.agents.length < 2) return undefined;
  const { agents, watcher } = bound.certificate;
  const nameOf = (agent: number): string => field.agents[agent].name;
  const blind = `Agents ${formatList(agents.map(nameOf))} decide without hearing each other`;
  const watcherMatters = watcher !== undefined && reaches(1 / agents.length, required);
  return watcherMatters ? `${blind}, and ${nameOf(watcher)} hears one of them.` : `${blind}.`;
}

/** A guarantee of k/n needs k(k − 1)/2 links and, for each j up to k, j agents that see k − j or more. */
function missingForPropositionV2(dag: Dag, required: number): string | undefined {
  const k = Math.ceil(required * dag.size - 1e-9);
  const missing: string[] = [];
  const links = (k * (k - 1)) / 2;
  if (dag.linkCount < links) {
    missing.push(`${formatCount(links, 'link')} (the network has ${formatInteger(dag.linkCount)})`);
  }

  const mostSeeingFirst = dag.sees.map((seen) => seen.length).sort((a, b) => b - a);
  const found = mostSeeingFirst.findIndex((seen, ahead) => seen < k - ahead - 1);
  if (found >= 0) {
    const agents = formatCount(found + 1, 'agent that hears', 'agents that hear');
    const had = mostSeeingFirst.filter((seen) => seen >= k - found - 1).length;
    missing.push(`${agents} at least ${formatCount(k - found - 1, 'other')} (it has ${had || 'none'})`);
  }
  return missing.length > 0 ? `By Proposition V.2 it takes at least ${missing.join(' and ')}.` : undefined;
}
