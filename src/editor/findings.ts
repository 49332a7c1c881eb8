import type { BoundsReport, RequirementVerdict } from '../bounds/report.js';
import type { Coverage } from '../solve/results.js';

/** What has been computed so far for one text. Each part is absent until it is ready. */
export interface Findings {
  readonly coverage?: Coverage;
  readonly bounds?: BoundsReport;
  /** Whether the bounds may still narrow. */
  readonly searching?: boolean;
  readonly verdict?: RequirementVerdict;
}
