import type { BoundsReport } from '../../bounds/report.js';
import { type WitnessBound, witnessHeader, witnessNetwork } from '../../bounds/witness.js';
import { designLinks } from '../../design/design.js';
import type { CheckedDesign, DesignGoal, DesignProgress } from '../../design/results.js';
import type { ExperimentName } from '../../experiments/catalog.js';
import { type GenerateOptions, generateNetwork } from '../../experiments/generate.js';
import type { ParameterValues } from '../../experiments/parameters.js';
import type { ExperimentResult } from '../../experiments/run.js';
import type { ExperimentProgress } from '../../experiments/trials.js';
import { exportNetwork } from '../../formats/export/network.js';
import type { ExportFormat } from '../../formats/export/formats.js';
import { runImport } from '../../formats/import.js';
import { inspectFile, type Inspection } from '../../formats/inspect.js';
import type { LayerSketch } from '../../formats/plan/sketch.js';
import type { ImportRequest } from '../../formats/request/request.js';
import type { Imported } from '../../formats/common/source.js';
import type { OtherPicks } from '../../handover/picks.js';
import { printNetwork } from '../../language/print/network.js';
import { placeSensors } from '../../placing/place.js';
import { PLACING_SECONDS, type PlacingRequest } from '../../placing/request.js';
import type { PlacingProgress } from '../../placing/results.js';
import { printNewAgents } from '../../placing/text.js';
import type { PackedNetwork } from '../../preview/packed-network.js';
import { exportPicture, type PictureOptions } from '../../render/export/export.js';
import { findOptimum } from '../../solve/optimum/find.js';
import type { Optimum } from '../../solve/results.js';
import { deadlineIn } from '../../work/deadline.js';
import { type JobOptions, unpackNetwork } from './live-jobs.js';

export type EditorExportFormat = ExportFormat | 'svg' | 'html';

interface ExportInput {
  readonly network: PackedNetwork;
  readonly format: EditorExportFormat;
  readonly seconds: number;
  readonly picks?: OtherPicks;
  readonly picture: Omit<PictureOptions, 'deadline' | 'picks'>;
}

/** The work of the palette's commands. The user may cancel each. */
export const COMMAND_JOBS = {
  optimum(network: PackedNetwork, options: JobOptions<Optimum>): Promise<Optimum> {
    return findOptimum(unpackNetwork(network), options);
  },

  witness(input: { network: PackedNetwork; report: BoundsReport; bound: WitnessBound }): string {
    const { network, report, bound } = input;
    const header = witnessHeader(report, bound);
    return printNetwork(witnessNetwork(unpackNetwork(network), report, bound), { header });
  },

  design(
    { network, goal }: { network: PackedNetwork; goal: DesignGoal },
    options: JobOptions<DesignProgress>,
  ): Promise<CheckedDesign> {
    return designLinks(unpackNetwork(network), goal, options);
  },

  async place(
    { network, request }: { network: PackedNetwork; request: PlacingRequest },
    options: JobOptions<PlacingProgress>,
  ): Promise<{ lines: string[]; summary: string }> {
    const deadline = deadlineIn(PLACING_SECONDS);
    const placement = await placeSensors(unpackNetwork(network), request, { ...options, deadline });
    return { lines: printNewAgents(placement), summary: placement.summary };
  },

  inspect(inspection: Inspection): Promise<LayerSketch[]> {
    return inspectFile(inspection);
  },

  import(request: ImportRequest): Promise<Imported> {
    return runImport(request);
  },

  async export({ network: packed, format, seconds, picks, picture }: ExportInput): Promise<Uint8Array> {
    const network = unpackNetwork(packed);
    const content =
      format === 'svg' || format === 'html'
        ? await exportPicture(network, format, { ...picture, picks, deadline: deadlineIn(seconds) })
        : exportNetwork(network, format, picks);
    return new TextEncoder().encode(content);
  },

  generate(options: GenerateOptions): string {
    return generateNetwork(options);
  },

  async experiment(
    { name, parameters }: { name: ExperimentName; parameters: ParameterValues },
    options: JobOptions<ExperimentProgress>,
  ): Promise<ExperimentResult> {
    const { runExperiment } = await import('../../experiments/run.js');
    return runExperiment(name, parameters, options);
  },
};
