import { createHash } from 'node:crypto';
import { quickBounds, searchBounds } from '../../bounds/analyse.js';
import type { BoundsReport } from '../../bounds/report.js';
import { designCurve } from '../../design/curve.js';
import type { CurvePoint, LinkSuggestion } from '../../design/results.js';
import { describeRemoval, suggestLinks } from '../../design/suggest.js';
import { readNetwork } from '../../language/read.js';
import type { Link } from '../../model/dag.js';
import { fieldOf } from '../../model/linked.js';
import { hasStrategies } from '../../model/network.js';
import { deadlineIn } from '../../work/deadline.js';
import { layeredLayout } from '../../render/layout/elk.js';
import { type GraphLayout, nodeWidth } from '../../render/layout/layout.js';
import { analyseCoverage } from '../../solve/coverage.js';
import { packCoverage } from '../../solve/packed-coverage.js';
import { problemOf } from '../../solve/problem.js';
import type { Coverage, SynchronousRun } from '../../solve/results.js';
import { runSynchronous } from '../../solve/synchronous.js';
import { dagOfTopology, type Topology } from './protocol.js';

const SUGGESTION_COUNT = 4;
const CURVE_SECONDS = 60;

export interface Evaluation<Form = Coverage> {
  readonly coverage?: Form;
  /** Equal for texts that differ only in links and layout, whose optimum and designs are the same. */
  readonly fieldKey: string;
}

/** The work that follows the text as it is edited. */
export const LIVE_JOBS = {
  evaluate(text: string): Evaluation<Float64Array> {
    const network = readNetwork(text);
    const field = JSON.stringify({ ...fieldOf(network), requiredGuarantee: undefined });
    const fieldKey = createHash('sha256').update(field).digest('hex');
    return {
      coverage: hasStrategies(network) ? packCoverage(analyseCoverage(network)) : undefined,
      fieldKey,
    };
  },

  bounds(
    input: { topology: Topology; seconds: number },
    onProgress: (report: BoundsReport) => void,
  ): Promise<BoundsReport> {
    const dag = dagOfTopology(input.topology);
    onProgress(quickBounds(dag));
    return searchBounds(dag, { deadline: deadlineIn(input.seconds), onProgress });
  },

  layout(input: { topology: Topology; names: readonly string[] }): Promise<GraphLayout> {
    return layeredLayout(dagOfTopology(input.topology), input.names.map(nodeWidth));
  },

  synchronous(text: string): SynchronousRun {
    return runSynchronous(problemOf(readNetwork(text)));
  },

  suggestions(text: string): LinkSuggestion[] {
    return suggestLinks(readNetwork(text), SUGGESTION_COUNT);
  },

  curve(text: string, onProgress: (points: CurvePoint[]) => void): Promise<CurvePoint[]> {
    return designCurve(readNetwork(text), { deadline: deadlineIn(CURVE_SECONDS), onProgress });
  },

  removal(input: { text: string; link: Link }): Promise<string> {
    return describeRemoval(readNetwork(input.text), input.link);
  },
};
