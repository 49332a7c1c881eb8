import type { BoundsReport } from '../../bounds/report.js';
import { judgeRequirement } from '../../bounds/requirement.js';
import type { CurvePoint, LinkSuggestion } from '../../design/results.js';
import type { Findings } from '../../editor/findings.js';
import { lastAnswer } from '../../model/last-answer.js';
import type { Extra } from '../../preview/from-page.js';
import type { GraphLayout } from '../../render/layout/layout.js';
import { unpackCoverage } from '../../solve/packed-coverage.js';
import type { Coverage, Optimum, SynchronousRun } from '../../solve/results.js';
import type { Evaluation } from '../worker/live-jobs.js';
import type { WorkerPool } from '../worker/pool.js';
import { dagOfTopology } from '../worker/protocol.js';
import type { Revision } from './revision.js';
import { type Outcome, Slot, type SlotListener } from './slot.js';

const LAYOUT_BUDGET_MS = 15_000;

export type Want = Extra | 'layout';

export interface Outcomes {
  readonly evaluation?: Outcome<Evaluation>;
  readonly bounds?: Outcome<BoundsReport>;
  readonly layout?: Outcome<GraphLayout | undefined>;
  readonly synchronous?: Outcome<SynchronousRun>;
  readonly suggestions?: Outcome<LinkSuggestion[]>;
  readonly curve?: Outcome<CurvePoint[]>;
}

/** What the workers find for one file. Each result is kept for as long as what it rests on is unchanged. */
export class Results {
  private readonly slots;
  private optimum: { fieldKey: string; value: Optimum } | undefined;

  private readonly coverageWith = lastAnswer(withOptimum);
  private readonly verdictOn = lastAnswer(
    ({ document, graph }: Revision, report: BoundsReport) =>
      graph && judgeRequirement(document.field, dagOfTopology(graph.topology), report),
  );

  constructor(
    private readonly pool: WorkerPool,
    listener: SlotListener,
  ) {
    this.slots = {
      evaluation: new Slot<Evaluation>(listener),
      bounds: new Slot<BoundsReport>(listener),
      layout: new Slot<GraphLayout | undefined>(listener),
      synchronous: new Slot<SynchronousRun>(listener),
      suggestions: new Slot<LinkSuggestion[]>(listener),
      curve: new Slot<CurvePoint[]>(listener),
    };
  }

  /** Starts whatever is wanted and missing. */
  compute(revision: Revision, wants: ReadonlySet<Want>, seconds: number): void {
    const { pool, slots } = this;
    const { graph, document } = revision;
    if (!graph) return;
    const { text } = document;
    const { topology } = graph;
    const textKey = String(revision.version);
    slots.evaluation.ensure(textKey, ({ signal }) => this.evaluate(text, signal));
    slots.bounds.ensure(graph.key, (options) => pool.run('bounds', { topology, seconds }, options));
    if (wants.has('layout')) {
      slots.layout.ensure(graph.layoutKey, ({ signal }) => this.layOut(revision, signal));
    }

    // The extras wait for the quick results, so as not to slow them.
    const evaluation = slots.evaluation.get(textKey)?.value;
    if (wants.has('synchronous') && evaluation?.coverage) {
      slots.synchronous.ensure(textKey, (options) => pool.run('synchronous', text, options));
    }
    if (!wants.has('designs')) {
      slots.curve.stop();
    } else if (evaluation) {
      slots.suggestions.ensure(textKey, (options) => pool.run('suggestions', text, options));
      slots.curve.ensure(evaluation.fieldKey, (options) => pool.run('curve', text, options));
    }
  }

  outcomesOf({ version, graph }: Revision): Outcomes {
    const { slots } = this;
    const textKey = graph && String(version);
    const evaluation = slots.evaluation.get(textKey);
    return {
      evaluation,
      bounds: slots.bounds.get(graph?.key),
      layout: slots.layout.get(graph?.layoutKey),
      synchronous: slots.synchronous.get(textKey),
      suggestions: slots.suggestions.get(textKey),
      curve: slots.curve.get(evaluation?.value?.fieldKey),
    };
  }

  findingsOf(revision: Revision): Findings {
    const { evaluation, bounds } = this.outcomesOf(revision);
    const optimum = this.optimum?.fieldKey === evaluation?.value?.fieldKey ? this.optimum?.value : undefined;
    const isRequired = revision.document.field.requiredGuarantee !== undefined;
    const verdict = isRequired && bounds?.value ? this.verdictOn(revision, bounds.value) : undefined;
    return {
      coverage: this.coverageWith(evaluation?.value?.coverage, optimum),
      bounds: bounds?.value,
      searching: bounds?.isRunning,
      // While the search runs, "not decided" is no news.
      verdict: bounds?.isRunning && verdict?.outcome === 'undecided' ? undefined : verdict,
    };
  }

  recordOptimum(fieldKey: string, value: Optimum): void {
    const known = this.optimum?.fieldKey === fieldKey ? this.optimum.value : undefined;
    this.optimum = { fieldKey, value: known ? tighter(known, value) : value };
  }

  forgetBounds(): void {
    this.slots.bounds.clear();
  }

  dispose(): void {
    for (const slot of Object.values(this.slots)) slot.clear();
  }

  private async evaluate(text: string, signal: AbortSignal): Promise<Evaluation> {
    const { coverage, fieldKey } = await this.pool.run('evaluate', text, { signal });
    return { coverage: coverage && unpackCoverage(coverage), fieldKey };
  }

  /** Past its budget ELK is stopped, and the preview falls back to plain layers. */
  private async layOut({ graph, document }: Revision, signal: AbortSignal): Promise<GraphLayout | undefined> {
    if (!graph) return undefined;
    const budget = AbortSignal.timeout(LAYOUT_BUDGET_MS);
    const input = { topology: graph.topology, names: document.field.agents.map((agent) => agent.name) };
    try {
      return await this.pool.run('layout', input, { signal: AbortSignal.any([signal, budget]) });
    } catch (error) {
      if (budget.aborted) return undefined;
      throw error;
    }
  }
}

function withOptimum(coverage: Coverage | undefined, found: Optimum | undefined): Coverage | undefined {
  return coverage && found ? { ...coverage, optimum: tighter(coverage.optimum, found) } : coverage;
}

function tighter(a: Optimum, b: Optimum): Optimum {
  const proved = [b, a].find((optimum) => optimum.proved);
  return proved ?? { ...(b.lower >= a.lower ? b : a), upper: Math.min(a.upper, b.upper) };
}
