import { quickBounds, searchBounds } from '../../bounds/analyse.js';
import type { BoundsReport } from '../../bounds/report.js';
import { liveCoverageOf, type RunPicks } from '../../coverage/report.js';
import type { LiveCoverage } from '../../coverage/results.js';
import { curveBaselines, designCurve } from '../../design/curve.js';
import type { CurveBaselines, CurvePoint, LinkSuggestion } from '../../design/results.js';
import { describeRemoval, suggestLinks } from '../../design/suggest.js';
import { searchBlindRivals } from '../../local/analyse.js';
import type { BlindRivals } from '../../local/report.js';
import { createDag, type Dag, type Link } from '../../model/dag.js';
import { withLinks } from '../../model/linked.js';
import type { Network } from '../../model/network.js';
import { type PackedNetwork, type Topology, unpackField, unpackLinks } from '../../preview/packed-network.js';
import { layeredLayout } from '../../render/layout/elk.js';
import { type GraphLayout, nodeWidth } from '../../render/layout/layout.js';
import { analyseRuns } from '../../solve/run-analysis.js';
import { packAnalysis } from '../../solve/packed-analysis.js';
import { fieldProblemOf } from '../../solve/problem.js';
import { findQuickOptimum } from '../../solve/optimum/quick.js';
import { type Playback, recordPlayback } from '../../solve/protocols/playback.js';
import type { Optimum, SynchronousRun } from '../../solve/results.js';
import { runSynchronous } from '../../solve/synchronous.js';
import { compareWays } from '../../trials/compare.js';
import type { Comparison } from '../../trials/comparison.js';
import type { StressProgress, StressResult } from '../../trials/results.js';
import { stressInStages } from '../../trials/stress.js';
import { deadlineIn, type ThreadedOptions } from '../../work/deadline.js';

const SUGGESTION_COUNT = 4;
const CURVE_SECONDS = 60;

/** A job's second argument, in the form that the searches take. */
export interface JobOptions<Progress = never> extends ThreadedOptions<Progress> {
  readonly onProgress: (progress: Progress) => void;
}

export interface Suggestions {
  readonly links: LinkSuggestion[];
  readonly baselines?: CurveBaselines;
}

/** The work that follows the text as it is edited. */
export const LIVE_JOBS = {
  coverage(packed: PackedNetwork): Float64Array {
    return packAnalysis(analyseRuns(unpackNetwork(packed)));
  },

  seen({ network, picks }: { network: PackedNetwork; picks: RunPicks }): LiveCoverage {
    return liveCoverageOf(unpackField(network.contents, network.terms), picks);
  },

  quickOptimum(packed: PackedNetwork, { signal }: JobOptions): Promise<Optimum> {
    return findQuickOptimum(fieldProblemOf(unpackNetwork(packed)), { signal });
  },

  bounds(
    { topology, seconds }: { topology: Topology; seconds: number },
    { signal, onProgress }: JobOptions<BoundsReport>,
  ): Promise<BoundsReport> {
    const dag = unpackDag(topology);
    onProgress(quickBounds(dag));
    return searchBounds(dag, { deadline: deadlineIn(seconds), signal, onProgress });
  },

  rivals(
    { network, seconds }: { network: PackedNetwork; seconds: number },
    { signal, onProgress }: JobOptions<BlindRivals>,
  ): Promise<BlindRivals> {
    const { contents, terms, topology, working = topology } = network;
    const [field, dag] = [unpackField(contents, terms), unpackDag(working)];
    return searchBlindRivals(field, dag, { deadline: deadlineIn(seconds), signal, onProgress });
  },

  layout({ topology, names }: { topology: Topology; names: readonly string[] }): Promise<GraphLayout> {
    return layeredLayout(unpackDag(topology), names.map(nodeWidth));
  },

  playback(packed: PackedNetwork): Playback {
    return recordPlayback(fieldProblemOf(unpackNetwork(packed)));
  },

  synchronous(packed: PackedNetwork): SynchronousRun {
    return runSynchronous(fieldProblemOf(unpackNetwork(packed)));
  },

  async suggestions(packed: PackedNetwork, { signal }: JobOptions): Promise<Suggestions> {
    const network = unpackNetwork(packed);
    const links = await suggestLinks(network, SUGGESTION_COUNT, { signal });
    return { links, baselines: await curveBaselines(network, { signal }) };
  },

  curve(packed: PackedNetwork, { signal, onProgress }: JobOptions<CurvePoint[]>): Promise<CurvePoint[]> {
    return designCurve(unpackNetwork(packed), { deadline: deadlineIn(CURVE_SECONDS), signal, onProgress });
  },

  stress(packed: PackedNetwork, options: JobOptions<StressProgress | StressResult>): Promise<StressResult> {
    return stressInStages(unpackNetwork(packed), options, options.onProgress);
  },

  comparison(packed: PackedNetwork, options: JobOptions<StressProgress>): Promise<Comparison> {
    return compareWays(unpackNetwork(packed), options);
  },

  removal({ network, link }: { network: PackedNetwork; link: Link }): Promise<string> {
    return describeRemoval(unpackNetwork(network), link);
  },
};

export function unpackNetwork({ contents, terms, topology }: PackedNetwork): Network {
  return withLinks(unpackField(contents, terms), unpackLinks(topology));
}

function unpackDag(topology: Topology): Dag {
  return createDag(topology.size, unpackLinks(topology));
}
