import { withLinks } from '../../model/linked.js';
import { commonFrame, frameSettings } from '../places/frame.js';
import { buildPlan } from './build-plan.js';
import { warnIfNoRegion } from './doubts.js';
import { readPlan, type PlanOptions } from './read-plan.js';
import type { ImportReport } from '../common/report.js';
import type { ImportedNetwork, Sources } from '../request/request.js';

/** Makes a site without agents: its walls, obstacles and region. */
export async function importPlan(
  sources: Sources,
  options: PlanOptions,
  report: ImportReport,
): Promise<ImportedNetwork> {
  const parts = await readPlan(sources, options, report);
  const frame = commonFrame(parts, options, report);
  const plan = buildPlan(parts, frame, options, report);
  warnIfNoRegion(plan, report);
  return {
    network: withLinks(
      { ...plan, agents: [], strategies: [], targets: [], objective: 'area', ...frameSettings(frame, parts) },
      [],
    ),
  };
}
