import { judgeRequirement } from '../../bounds/requirement.js';
import { liveCoverageOf, runPicksOf } from '../../coverage/report.js';
import { choosePicks, type OtherPicks } from '../../handover/picks.js';
import { searchGuarantees } from '../../local/analyse.js';
import { judgeLocalRequirement } from '../../local/requirement.js';
import { dagOfNetwork } from '../../model/linked.js';
import { hasStrategies, type Network } from '../../model/network.js';
import { deservesQuickOptimum, findQuickOptimum, tighterOptimum } from '../../solve/optimum/quick.js';
import { fieldProblemOf } from '../../solve/problem.js';
import type { RunAnalysis } from '../../solve/results.js';
import { analyseRuns } from '../../solve/run-analysis.js';
import type { StressResult } from '../../trials/results.js';
import { layeredLayout } from '../layout/elk.js';
import { nodeWidth } from '../layout/layout.js';
import { ringLayout, suitsRing } from '../layout/ring.js';
import { defaultLinksOnMap, defaultPanes, type Picture } from '../picture.js';
import { renderPoster } from './poster.js';
import { renderReport } from './report.js';
import type { View } from '../scene.js';
import { PAPER_THEME } from '../drawing/theme.js';

export interface PictureOptions {
  readonly title: string;
  readonly deadline?: number;
  /** The plan's image, from `imageUrlOf`. */
  readonly image?: string;
  /** Shows this stress test in place of the one run. */
  readonly stress?: StressResult;
  /** Shows these in place of the picks of the file's protocol. */
  readonly picks?: OtherPicks;
}

/** What the preview shows when it opens, as a file. */
export async function exportPicture(
  network: Network,
  format: 'svg' | 'html',
  options: PictureOptions,
): Promise<string> {
  const dag = dagOfNetwork(network);
  // The search comes first, so that nothing else spends its time.
  const { title, image, stress, deadline } = options;
  const { bounds, local } = await searchGuarantees(network, dag, { deadline });
  const verdict = judgeRequirement(network, dag, bounds);
  const localVerdict = judgeLocalRequirement(network, bounds, local);
  const coverage = hasStrategies(network) ? await runsOf(network, options.picks) : undefined;
  const picks = options.picks && choosePicks(network, options.picks);
  const runPicks = runPicksOf(coverage);
  const seen = liveCoverageOf(network, { ...runPicks, own: picks?.picks ?? runPicks.own });
  const widths = network.agents.map((agent) => nodeWidth(agent.name));
  const layout = suitsRing(dag) ? ringLayout(dag, widths) : await layeredLayout(dag, widths);

  const scene = {
    title,
    image,
    field: network,
    dag,
    coverage,
    seen,
    bounds,
    verdict,
    local,
    localVerdict,
    stress,
  };
  const panes = defaultPanes(scene);
  const view: View = {
    run: options.picks?.kind === 'optimum' ? 'optimum' : 'greedy',
    picks,
    trials: stress && 'all',
    linksOnMap: defaultLinksOnMap(scene, panes, stress !== undefined),
  };
  const picture: Picture = { scene, view, layout, panes, viewBoxes: {} };
  return format === 'html' ? renderReport(picture) : `${renderPoster(picture, PAPER_THEME).source}\n`;
}

async function runsOf(network: Network, picks: OtherPicks | undefined): Promise<RunAnalysis> {
  const runs = analyseRuns(network);
  if (picks?.kind === 'optimum') return { ...runs, optimum: picks.optimum };
  if (!deservesQuickOptimum(network, runs)) return runs;
  return { ...runs, optimum: tighterOptimum(runs.optimum, await findQuickOptimum(fieldProblemOf(network))) };
}
