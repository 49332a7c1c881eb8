import type { BoundsReport } from '../../bounds/report.js';
import { judgeRequirement } from '../../bounds/requirement.js';
import type { Findings } from '../../editor/findings.js';
import { localGuaranteeOf } from '../../local/report.js';
import { judgeLocalRequirement } from '../../local/requirement.js';
import { createDag } from '../../model/dag.js';
import { lastAnswer } from '../../model/last-answer.js';
import { losesMessages } from '../../radio/message-loss.js';
import { tighterOptimum } from '../../solve/optimum/quick.js';
import type { RunAnalysis, Optimum } from '../../solve/results.js';
import type { ResultStates } from './results.js';
import type { Revision } from './revision.js';

/** Puts the workers' results together. While its inputs stay, each part stays the same object. */
export class FindingsBuilder {
  private optimum: { contents: string; value: Optimum } | undefined;
  private readonly coverageWith = lastAnswer(withOptimum);
  private readonly dagOf = lastAnswer(({ document }: Revision) =>
    createDag(document.field.agents.length, document.links.list),
  );
  private readonly verdictOn = lastAnswer((revision: Revision, report: BoundsReport) =>
    judgeRequirement(revision.document.field, this.dagOf(revision), report),
  );
  private readonly localWith = lastAnswer(localGuaranteeOf);
  private readonly localVerdictOn = lastAnswer(judgeLocalRequirement);

  findingsOf(
    revision: Revision,
    { coverage, seen, bounds, rivals, stress, quickOptimum }: ResultStates,
  ): Findings {
    const optimum = this.optimum?.contents === revision.network?.contents ? this.optimum?.value : undefined;
    const isRequired = revision.document.field.requiredGuarantee !== undefined;
    const verdict = isRequired && bounds?.value ? this.verdictOn(revision, bounds.value) : undefined;
    const guarantee = bounds?.value?.guarantee;
    const local = guarantee && rivals?.value && this.localWith(rivals.value, guarantee);
    // Without its first count of rivals, a file with strategies cannot be judged.
    const judgedBounds = local || !rivals ? bounds?.value : undefined;
    return {
      coverage: this.coverageWith(coverage?.value, quickOptimum?.value, optimum),
      seen: seen?.value,
      bounds: bounds?.value,
      losesMessages: losesMessages(revision.document.field),
      local,
      localVerdict: judgedBounds && this.localVerdictOn(revision.document.field, judgedBounds, local),
      stress: stress?.value,
      searching: bounds?.isRunning || rivals?.isRunning || quickOptimum?.isRunning,
      // While the search runs, "not decided" is no news.
      verdict: bounds?.isRunning && verdict?.outcome === 'undecided' ? undefined : verdict,
    };
  }

  /** An optimum outlives a change of links. */
  recordOptimum(contents: string, value: Optimum): void {
    const known = this.optimum?.contents === contents ? this.optimum.value : undefined;
    this.optimum = { contents, value: known ? tighterOptimum(known, value) : value };
  }
}

function withOptimum(
  coverage: RunAnalysis | undefined,
  ...found: (Optimum | undefined)[]
): RunAnalysis | undefined {
  const known = found.filter((optimum) => optimum !== undefined);
  if (!coverage || known.length === 0) return coverage;
  return { ...coverage, optimum: known.reduce(tighterOptimum, coverage.optimum) };
}
