import { reaches } from '../bounds/fractions.js';
import { describeGuarantee } from '../bounds/wording.js';
import { type Dag, linksOf } from '../model/dag.js';
import type { Field } from '../model/network.js';
import { losesMessages, messageLossOf } from '../radio/message-loss.js';
import { arrivalCaveat } from '../radio/wording.js';
import { formatCount, formatInteger, formatPercent, formatRatio, formatValue } from '../text/numbers.js';
import { signOf } from '../trials/moments.js';
import { canFail } from '../trials/source.js';
import { variesWorld } from '../trials/vary.js';
import { describePayoff, describeStatic } from '../trials/wording.js';
import type { Budget } from './budget/budget.js';
import type { Judgement } from './judge.js';
import type { DesignGoal, DesignSummary } from './results.js';
import type { DesignSubject } from './task.js';
import { promisedBy } from './wording.js';

export const CUT_SHORT =
  'The search was stopped early. The result is valid, but more time may give another and better one.';

const OFFER_OF_DEFAULTS =
  'A design with defaults starts from static picks, and adds links only where they pay.';
const RUSHING =
  'Agents that do not hear each other can leave their defaults for the same place. ' +
  'Design the defaults with more links, or aim each sensor once.';
const NOTHING_TO_BUY = 'No strategy covers anything, so links have nothing to buy.';
const ONLY_TIES =
  'The trials differ only in how ties fall. Add "vary" and "fail" lines to say what else is not known.';
/**
 * Links are brittle if the mean keeps no more than this share of what they add, and loses this much of the
 * coverage.
 */
const BRITTLE = { keptShare: 2 / 3, leastLoss: 0.005 };
const NOT_MINIMAL = 'Not every link could be tried, so some that are left may be needless.';

export function coverageNotes(
  after: DesignSummary,
  budget: Budget | undefined,
  isMinimal: boolean,
  fullInformation?: number,
): string[] {
  if (after.coverage === 0) return [NOTHING_TO_BUY];
  const spending = isMinimal ? unspentNotes(after, budget) : [NOT_MINIMAL];
  return [...comparisonNote(after, fullInformation), ...spending, tunedNote(after)];
}

export function pruningNotes(before: DesignSummary, after: DesignSummary, isMinimal: boolean): string[] {
  if (before.links === 0) return ['The file has no links to remove.'];
  if (after.links === before.links) {
    return [isMinimal ? 'No link can go without a change of pick.' : NOT_MINIMAL];
  }
  return ['Every agent picks what it did before.', ...(isMinimal ? [] : [NOT_MINIMAL]), tunedNote(after)];
}

export function guaranteeNotes(after: DesignSummary, budget: Budget | undefined): string[] {
  return [describeGuarantee(after.guarantee), ...unspentNotes(after, budget)];
}

export function reachNotes(
  before: DesignSummary,
  after: DesignSummary,
  required: number,
  isExisting: boolean,
): string[] {
  const guarantee = `a guarantee of ${formatRatio(required, 'down')}`;
  if (isExisting) {
    return [
      `Keeping ${formatCount(after.links, 'link')} of the file's ${formatInteger(before.links)} certifies ${guarantee}.`,
    ];
  }
  const added = after.links - before.links;
  const means = added === 0 ? 'The links already certify' : `Adding ${formatCount(added, 'link')} certifies`;
  return [`${means} ${guarantee}.`];
}

/** What the design adds to static picks. If that is nothing, and it has no defaults, it offers them. */
export function payoffNote({ payoff }: Judgement, { problem }: DesignSubject): string {
  const isBehind = signOf(payoff.overStatic, payoff.staticMean) < 0;
  if (problem.defaults) return isBehind ? `${describePayoff(payoff)} ${RUSHING}` : describePayoff(payoff);
  const offers = isBehind || payoff.verdict === 'no-gain';
  return offers ? `${describePayoff(payoff)} ${OFFER_OF_DEFAULTS}` : describePayoff(payoff);
}

/**
 * How a design did on fresh trials, if that was its goal; and for any other goal, whether its links are
 * brittle.
 */
export function trialNotes(
  goal: DesignGoal,
  judgement: Judgement,
  after: DesignSummary,
  field?: Field,
): string[] {
  if (goal.kind !== 'expected') return brittleNotes(judgement, after);
  if (judgement.static.mean === 0) return [NOTHING_TO_BUY];
  const judged =
    `The means are over ${formatCount(judgement.trials, 'fresh trial')}, which the search never saw. ` +
    describeStatic(judgement.payoff);
  const isCertain = field && !variesWorld(field) && !canFail(field);
  return isCertain ? [judged, ONLY_TIES] : [judged];
}

/** What to know of a design where messages may be lost. `kept` are those of the file's links that it had to keep. */
export function lossNotes(field: Field, own: Dag, design: Dag, kept?: Dag): string[] {
  const dead = kept ? own.linkCount - kept.linkCount : 0;
  return [
    ...(dead > 0 ? [`It drops ${formatCount(dead, 'link')} of the file that would always fail.`] : []),
    ...unmeasuredNotes(field, design),
    arrivalCaveat(field) ?? [],
  ].flat();
}

/** Beside links with measured rates, one that is taken never to fail looks better than it is. */
function unmeasuredNotes(field: Field, design: Dag): string[] {
  if (!losesMessages(field) || field.uncertainty?.linkFailure !== undefined) return [];
  const loss = messageLossOf(field);
  const added = linksOf(design).filter(([from, to]) => loss.sourceOf(from, to) === 'usual').length;
  if (added === 0) return [];
  return [
    `The design has ${formatCount(added, 'link')} without a rate, taken never to fail. ` +
      'Give links a rate with "fail links" or "radio range", or choose only among the existing ones.',
  ];
}

/**
 * `kept` is the number of links that were kept for the requirement, if enough were found within the budget.
 */
export function localRequirementNotes(required: number, after: DesignSummary, kept?: number): string[] {
  const subject = `the required local guarantee of ${formatRatio(required)}`;
  if (kept) return [`The design keeps ${subject}, which takes ${formatCount(kept, 'link')}.`];
  if (reaches(promisedBy(after).local ?? 0, required)) return [];
  return [`The design cannot keep ${subject}: no links were found that show it within the budget.`];
}

export function requirementNotes(field: Field, after: DesignSummary): string[] {
  const { lower, local } = promisedBy(after);
  const requirements = [
    ['guarantee', field.requiredGuarantee, lower],
    ['local guarantee', field.requiredLocalGuarantee, local ?? lower],
  ] as const;
  return requirements.flatMap(([name, required, shown]) =>
    required === undefined || reaches(shown ?? 0, required)
      ? []
      : `The file requires a ${name} of ${formatRatio(required)}, which these links are not shown to meet.`,
  );
}

function brittleNotes(
  { after, noLinks, noLinksAsWritten }: Judgement,
  { coverage = 0 }: DesignSummary,
): string[] {
  const asWritten = coverage - noLinksAsWritten;
  const inTrials = after.mean - noLinks.mean;
  const noise = Math.max(2 * Math.hypot(after.error, noLinks.error), BRITTLE.leastLoss * coverage);
  if (asWritten <= 0 || inTrials > BRITTLE.keptShare * asWritten || asWritten - inTrials <= noise) return [];
  const kept = inTrials > 0 ? `only ${formatValue(inTrials)}` : 'nothing';
  return [
    `These links are brittle. They add ${formatValue(asWritten)} to the file as it is written, but ${kept} ` +
      'in the mean over trials. A design for the expected coverage chooses links that hold up.',
  ];
}

function comparisonNote({ coverage }: DesignSummary, fullInformation?: number): string[] {
  if (!coverage || !fullInformation) return [];
  return [
    `The design covers ${formatPercent(coverage / fullInformation, 'down')} of what full information does.`,
  ];
}

function tunedNote(after: DesignSummary): string {
  const tuned =
    "These links are tuned to this file's strategies as they now lie: design again if those change.";
  const { lower } = promisedBy(after);
  if (lower === null) return tuned;
  return `${tuned} The worst-case guarantee that is left is ${formatRatio(lower, 'down')} of the optimum.`;
}

/** `budget` is absent if the search was stopped, as it may then have missed a use for the rest. */
export function unspentNotes({ links }: DesignSummary, budget: Budget | undefined): string[] {
  if (!budget?.limitsLinks || links >= budget.links) return [];
  const used = `${formatInteger(links)} of the ${formatCount(budget.links, 'link')} allowed`;
  return [`The design takes ${used}: the search found nothing that the rest would buy.`];
}
