import type { BoundsReport } from '../../bounds/report.js';
import { type WitnessBound, witnessHeader, witnessNetwork } from '../../bounds/witness.js';
import { designLinks } from '../../design/design.js';
import type { DesignGoal, DesignProgress } from '../../design/results.js';
import { compareDesign, type ComparedFigure } from '../../design/wording.js';
import type { ExperimentName } from '../../experiments/catalog.js';
import { type GenerateOptions, generateNetwork } from '../../experiments/generate.js';
import type { ParameterValues } from '../../experiments/parameters.js';
import type { ExperimentResult } from '../../experiments/run.js';
import type { ExperimentProgress } from '../../experiments/trials.js';
import { exportNetwork } from '../../formats/export-network.js';
import type { ExportFormat } from '../../formats/export/formats.js';
import type { Imported, Source } from '../../formats/source.js';
import { parseDocument } from '../../language/document.js';
import { replaceLinks } from '../../language/edits/links.js';
import { applyEdits } from '../../language/edits/text-edit.js';
import { printNetwork } from '../../language/print.js';
import { networkOf, readNetwork } from '../../language/read.js';
import { deadlineIn } from '../../work/deadline.js';
import { exportPicture } from '../../render/export.js';
import { findOptimum } from '../../solve/optimum/find.js';
import type { Optimum } from '../../solve/results.js';

export type ImportKind = 'graph' | 'sites' | 'distances';

export interface Proposal {
  readonly text: string;
  readonly figures: readonly ComparedFigure[];
  readonly notes: readonly string[];
}

/** The work of the palette's commands. None has a deadline of its own: the user cancels it. */
export const COMMAND_JOBS = {
  optimum(text: string, onProgress: (optimum: Optimum) => void): Promise<Optimum> {
    return findOptimum(readNetwork(text), { onProgress });
  },

  witness({ text, report, bound }: { text: string; report: BoundsReport; bound: WitnessBound }): string {
    return printNetwork(witnessNetwork(readNetwork(text), report, bound), {
      header: witnessHeader(report, bound),
    });
  },

  async design(
    { text, goal }: { text: string; goal: DesignGoal },
    onProgress: (progress: DesignProgress) => void,
  ): Promise<Proposal> {
    const document = parseDocument(text);
    const design = await designLinks(networkOf(document), goal, { onProgress });
    return {
      text: applyEdits(text, replaceLinks(document, design.links)),
      figures: compareDesign(design),
      notes: design.notes,
    };
  },

  async import({
    kind,
    source,
    options,
  }: {
    kind: ImportKind;
    source: Source;
    options: object;
  }): Promise<Imported> {
    if (kind === 'graph') return (await import('../../formats/import-graph.js')).importGraph(source, options);
    if (kind === 'sites') return (await import('../../formats/import-sites.js')).importSites(source, options);
    return (await import('../../formats/import-distances.js')).importDistances(source, options);
  },

  export(input: {
    text: string;
    format: ExportFormat | 'svg' | 'html';
    title: string;
    seconds: number;
  }): string | Promise<string> {
    const { format, title } = input;
    const network = readNetwork(input.text);
    if (format !== 'svg' && format !== 'html') return exportNetwork(network, format);
    return exportPicture(network, format, { title, deadline: deadlineIn(input.seconds) });
  },

  generate(options: GenerateOptions): string {
    return generateNetwork(options);
  },

  async experiment(
    { name, parameters }: { name: ExperimentName; parameters: ParameterValues },
    onProgress: (progress: ExperimentProgress) => void,
  ): Promise<ExperimentResult> {
    const { runExperiment } = await import('../../experiments/run.js');
    return runExperiment(name, parameters, { onProgress });
  },
};
