import { InputError } from '../model/errors.js';
import type { ThreadedOptions } from '../work/deadline.js';
import { EXPERIMENTS, fileNamesOf, type ExperimentName } from './catalog.js';
import { runCoverage } from './coverage.js';
import { runPreferential, runSmallWorld } from './gaps.js';
import { runLinks } from './links.js';
import { resolveParameters, type ParameterValues } from './parameters.js';
import { csvOf, type Measurements, type Summary } from './result.js';
import { runTable } from './table-one.js';
import { Trials, type ExperimentProgress } from './trials.js';

export interface ExperimentResult {
  readonly json: object;
  readonly summary: Summary;
  /** The data as CSV, and its chart as SVG. */
  readonly files: readonly { readonly name: string; readonly content: string }[];
}

const RUNNERS: Readonly<
  Record<ExperimentName, (values: Record<string, number>, trials: Trials) => Promise<Measurements>>
> = {
  table: runTable,
  coverage: runCoverage,
  preferential: runPreferential,
  'small-world': runSmallWorld,
  links: runLinks,
};

const CUT_SHORT = 'Stopped early: some graphs are left out, or have looser bounds than more time would give.';

/** Runs one of `EXPERIMENTS`. A parameter that is not given has its default. */
export async function runExperiment(
  name: ExperimentName,
  parameters: ParameterValues = {},
  options: ThreadedOptions<ExperimentProgress> = {},
): Promise<ExperimentResult> {
  const experiment = EXPERIMENTS.find((candidate) => candidate.name === name);
  if (!experiment) throw new InputError('parameter', `There is no experiment called "${name}".`);
  const values = resolveParameters(experiment.parameters, parameters);

  const trials = new Trials(options);
  const { rows, figures, summary, chart } = await RUNNERS[name](values, trials);
  const [dataFile, chartFile] = fileNamesOf(name);
  return {
    json: { experiment: name, parameters: values, complete: trials.complete, ...figures, rows },
    summary: trials.complete ? summary : { ...summary, remarks: [...summary.remarks, CUT_SHORT] },
    files: [
      { name: dataFile, content: csvOf(rows) },
      { name: chartFile, content: chart },
    ],
  };
}
