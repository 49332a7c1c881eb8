import { showName } from '../model/names.js';
import type { Field } from '../model/network.js';
import { formatCount, formatPercent, formatValue } from '../text/numbers.js';
import type { Estimate, LinkWorth, StressResult } from './results.js';

/** An error below this share of its mean is rounding, and is not shown. */
const ROUNDING = 1e-9;
/** An effect counts as shown if it is this many standard errors from 0. */
const SIGNIFICANCE = 2;

/** "0.6123 ± 0.00041", or the mean alone if no trial differed. */
export function formatEstimate({ mean, error }: Estimate): string {
  if (error <= ROUNDING * Math.abs(mean)) return formatValue(mean);
  const rounded = Number(error.toPrecision(2));
  // A small error is easier to set beside its mean without an exponent.
  return `${formatValue(mean)} ± ${rounded < 1 ? String(rounded) : formatValue(rounded)}`;
}

/** Plain sentences on what a stress test found. They may hold names from the file. */
export function describeStress(result: StressResult, { agents }: Field): string[] {
  const sentences = [describeGap(result)];
  const nameOf = (agent: number): string => showName(agents[agent].name);
  const [best] = result.links;
  if (best && signOfWorth(best, result) > 0) {
    const link = `${nameOf(best.from)} -> ${nameOf(best.to)}`;
    sentences.push(
      `The link worth most is ${link}: without it the mean falls by ${formatValue(best.worth)}.`,
    );
  }
  const idle = result.links.filter((link) => signOfWorth(link, result) <= 0).length;
  if (idle > 0) {
    const total = formatCount(result.links.length, 'link');
    sentences.push(`Of ${total}, ${formatValue(idle)} could each go without a loss that these trials show.`);
  }
  const [worst] = result.agents;
  if (worst.cost > ROUNDING * result.greedy.mean) {
    sentences.push(
      `The failure of ${nameOf(worst.agent)} costs most: ${formatValue(worst.cost)} in the mean.`,
    );
  }
  if (!result.complete) sentences.push(`The test was stopped after ${formatCount(result.trials, 'trial')}.`);
  return sentences;
}

/** One sentence for a link's hover. */
export function describeWorth(link: LinkWorth, result: StressResult): string {
  const over = `over ${formatCount(result.trials, 'trial')}`;
  const sign = signOfWorth(link, result);
  if (sign === 0) return `This link's worth is not shown to differ from 0 ${over}.`;
  const size = formatEstimate({ mean: Math.abs(link.worth), error: link.error });
  if (sign < 0) return `This link does harm: without it the mean ${over} rises by ${size}.`;
  return `This link is worth ${size}: the mean ${over} falls by that much without it.`;
}

function describeGap({ gapClosed, links }: StressResult): string {
  if (!gapClosed) {
    return 'Full information is not shown to cover more than no links, so there is no gap to close.';
  }
  if (links.length === 0) return 'The file has no links, so the whole gap to full information is open.';
  return `The links close ${formatPercent(gapClosed.mean)} of the gap between no links and full information.`;
}

/** 1 if the trials show that the link helps, -1 if they show that it harms, and else 0. */
export function signOfWorth({ worth, error }: LinkWorth, { greedy }: StressResult): number {
  return Math.abs(worth) > Math.max(SIGNIFICANCE * error, ROUNDING * greedy.mean) ? Math.sign(worth) : 0;
}
