import { LIMITS } from '../model/limits.js';
import { dagOfNetwork, fieldOf } from '../model/linked.js';
import { hasStrategies, type Network } from '../model/network.js';
import { defaultsOf } from '../model/protocol.js';
import type { Stop } from '../work/deadline.js';
import { STEPS_PER_SECOND } from '../work/steps.js';
import { budgetOf } from './budget/budget-of.js';
import { buildModel } from './expected/build-model.js';
import { MeanDraft } from './expected/draft.js';
import { largestOverlapsFirst, rulesOf } from './expected/rules.js';
import type { LinkSuggestion } from './results.js';

export { describeRemoval } from './removal.js';

const THOROUGHNESS = 0.15;
const RANKING_WORK = 0.5 * STEPS_PER_SECOND;
/** For each suggestion, this many links are measured a second time. */
const SHORTLISTED = 4;

/**
 * The single links that add most to the mean over trials, best first. Links are shortlisted on half of the
 * trials and measured on the other half, so that luck does not inflate their gains. On a large file not all
 * are tried.
 */
export async function suggestLinks(
  network: Network,
  count: number,
  stop: Stop = {},
): Promise<LinkSuggestion[]> {
  const dag = dagOfNetwork(network);
  if (count < 1 || !hasStrategies(network) || dag.linkCount >= LIMITS.links) return [];
  const field = fieldOf(network);
  const model = await buildModel(field, { ...stop, thoroughness: THOROUGHNESS });
  if (!model) return [];
  const draft = new MeanDraft(model, field);
  if (!draft.canAfford(dag)) return [];
  draft.moveTo({ sees: dag.sees, defaults: defaultsOf(field) }, dag.order);

  const budget = budgetOf({}, dag, field, { weighsLosses: true, kept: dag });
  const rules = rulesOf(model, budget);
  const half = model.trials >> 1;
  const shortlist: LinkSuggestion[] = [];
  draft.effort.allow(RANKING_WORK, stop);
  await draft.effort.forEach(largestOverlapsFirst(rules), (link) => {
    if (!budget.mayAdd(draft.wiring, ...link)) return;
    const gain = draft.gainOfAdding(link, 0, half);
    if (gain > draft.leastWorthAt(link[1])) shortlist.push({ link, gain });
  });
  const measured = bestOf(shortlist, SHORTLISTED * count)
    .map(({ link }) => ({ link, gain: draft.gainOfAdding(link, half) }))
    .filter(({ link, gain }) => gain > draft.leastWorthAt(link[1]));
  return bestOf(measured, count).map(({ link, gain }) => ({ link, gain: gain * model.unit }));
}

function bestOf(suggestions: LinkSuggestion[], count: number): LinkSuggestion[] {
  return suggestions.sort((a, b) => b.gain - a.gain).slice(0, count);
}
