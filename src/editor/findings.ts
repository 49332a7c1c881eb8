import type { BoundsReport, RequirementVerdict } from '../bounds/report.js';
import type { LiveCoverage } from '../coverage/results.js';
import type { LocalGuarantee, LocalVerdict } from '../local/report.js';
import type { RunAnalysis } from '../solve/results.js';
import type { StressResult } from '../trials/results.js';

/** What has been computed so far for one text. Each part is absent until it is ready. */
export interface Findings {
  readonly coverage?: RunAnalysis;
  readonly seen?: LiveCoverage;
  readonly bounds?: BoundsReport;
  /** Whether the bounds or the local guarantee may still narrow. */
  readonly searching?: boolean;
  /** Whether a message may be lost, which the guarantees assume that none is. */
  readonly losesMessages?: boolean;
  readonly verdict?: RequirementVerdict;
  readonly local?: LocalGuarantee;
  readonly localVerdict?: LocalVerdict;
  readonly stress?: StressResult;
}
