import { showName } from '../model/names.js';
import type { Field } from '../model/network.js';
import { formatCount, formatPercent, formatValue } from '../text/numbers.js';
import { ROUNDING, signOf } from './moments.js';
import type { Estimate, LinkWorth, Payoff, StressMeans, StressWorths } from './results.js';

/** The ways of a stress test, in the order in which they are shown. */
export const STRESS_ROWS = [
  { way: 'greedy', title: 'These links' },
  { way: 'static', title: 'Static picks' },
  { way: 'fullInformation', title: 'Full information' },
  { way: 'noLinks', title: 'No links' },
] as const;

/** "0.6123 ± 0.00041", or the mean alone if no trial differed. */
export function formatEstimate({ mean, error }: Estimate): string {
  if (error <= ROUNDING * Math.abs(mean)) return formatValue(mean);
  const rounded = Number(error.toPrecision(2));
  // A small error is easier to set beside its mean without an exponent.
  return `${formatValue(mean)} ± ${rounded < 1 ? String(rounded) : formatValue(rounded)}`;
}

/** The one sentence that leads a result over trials: what the links add over static picks, or why nothing. */
export function describePayoff({ verdict, overStatic, unlinkedOverStatic, staticMean }: Payoff): string {
  const sign = signOf(overStatic, staticMean);
  const size = Math.abs(overStatic.mean);
  const share = staticMean > 0 ? ` (${formatPercent(size / staticMean)})` : '';
  const amount = formatEstimate({ ...overStatic, mean: size }) + share;
  const compared = sign === 0 ? 'as much as' : `${amount} ${sign > 0 ? 'more' : 'less'} than`;
  const theirs = sign < 0 ? `which cover ${amount} more` : 'which cover as much';
  switch (verdict) {
    case 'pays':
      return signOf(unlinkedOverStatic, staticMean) > 0
        ? `The links add ${amount} over static picks, though the agents get ${formatValue(unlinkedOverStatic.mean)} of that without them.`
        : `The links add ${amount} over static picks.`;
    case 'needless':
      return `The links add nothing here: the agents cover ${compared} static picks, but do as well without links.`;
    case 'no-links':
      return `There are no links, and the agents cover ${compared} static picks.`;
    case 'no-overlap':
      return 'The links add nothing here, because no two agents can overlap.';
    case 'nothing-varies':
      return `The links add nothing over static picks, ${theirs}, because nothing varies and no agent fails.`;
    case 'no-gain':
      return `The links add nothing over static picks, ${theirs} with no radio.`;
  }
}

/** What static picks are, for a reader who meets them for the first time. */
export function describeStatic({ staticProved }: Pick<Payoff, 'staticProved'>): string {
  const aim = staticProved
    ? 'in the optimum of the file as written'
    : 'as a short search found best for the file as written, which is not proved optimal';
  return `Static picks aim each sensor once, ${aim}.`;
}

/** Plain sentences on what a stress test found, which follow `describePayoff`. They may hold names from the file. */
export function describeStress(result: StressMeans & Partial<StressWorths>, field: Field): string[] {
  const stopped = `The test was stopped after ${formatCount(result.trials, 'trial')}.`;
  return [
    describeStatic(result.payoff),
    describeGap(result),
    ...describeWorths(result, field),
    ...(result.complete ? [] : [stopped]),
  ];
}

function describeWorths(result: StressMeans & Partial<StressWorths>, { agents }: Field): string[] {
  const sentences: string[] = [];
  const nameOf = (agent: number): string => showName(agents[agent].name);
  const { links = [], agents: costs = [] } = result;
  const [best] = links;
  if (best && signOfWorth(best, result) > 0) {
    const link = `${nameOf(best.from)} -> ${nameOf(best.to)}`;
    sentences.push(
      `The link worth most is ${link}: without it the mean falls by ${formatValue(best.worth)}.`,
    );
  }
  const idle = links.filter((link) => signOfWorth(link, result) <= 0).length;
  if (idle > 0) {
    const total = formatCount(links.length, 'link');
    sentences.push(`Of ${total}, ${formatValue(idle)} could each go without a loss that these trials show.`);
  }
  const [worst] = costs;
  if (worst && worst.cost > ROUNDING * result.greedy.mean) {
    sentences.push(
      `The failure of ${nameOf(worst.agent)} costs most: ${formatValue(worst.cost)} in the mean.`,
    );
  }
  return sentences;
}

/** One sentence for a link's hover. */
export function describeWorth(link: LinkWorth, result: StressWorths): string {
  const over = `over ${formatCount(result.worthTrials, 'trial')}`;
  const sign = signOfWorth(link, result);
  if (sign === 0) return `This link's worth is not shown to differ from 0 ${over}.`;
  const size = formatEstimate({ mean: Math.abs(link.worth), error: link.error });
  if (sign < 0) return `This link does harm: without it the mean ${over} rises by ${size}.`;
  return `This link is worth ${size}: the mean ${over} falls by that much without it.`;
}

function describeGap({ gapClosed, payoff }: StressMeans): string {
  if (!gapClosed) {
    return 'Full information is not shown to cover more than no links, so there is no gap to close.';
  }
  if (payoff.verdict === 'no-links') return 'The whole gap to full information is open.';
  return `The links close ${formatPercent(gapClosed.mean)} of the gap between no links and full information.`;
}

/** 1 if the trials show that the link helps, -1 if they show that it harms, and else 0. */
export function signOfWorth({ worth, error }: LinkWorth, { greedy }: StressMeans): number {
  return signOf({ mean: worth, error }, greedy.mean);
}
