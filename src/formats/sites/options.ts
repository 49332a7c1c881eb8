import { enforceLimit } from '../../model/limits.js';
import type { Agent } from '../../model/network.js';
import { measureOf } from '../distances/yardstick.js';
import { excerpt } from '../common/names.js';
import { enforceOutputSize } from '../common/print-within-limits.js';
import type { ImportReport } from '../common/report.js';
import { ImportError } from '../common/source.js';
import { fitsRole, titlesOf, type TableColumn } from '../table/columns.js';
import { ROLES } from '../table/roles.js';
import type { Table } from '../table/table.js';
import { parseQuantity, type Quantity } from '../table/units.js';

export const NO_LINKS_NOTE = 'The agents have no links yet, so none hears what another picks.';

const LIKELY_WEIGHT =
  /pop|weight|wgt|^wt?$|demand|people|person|resident|inhabitant|einwohner|habitant|household|dwelling|\bcounts?\b|total|value|priority|importance|score|risk|volume|visit|calls|customers|jobs|employ|students|sales|cases/;

export function requiredRadius(radius: string | number | undefined): Quantity {
  const quantity = radius === undefined ? undefined : parseQuantity(String(radius));
  if (quantity) return quantity;
  const remedy = { option: 'radius', purpose: 'give the radius, such as 500, 500m or 2km' };
  throw new ImportError('missing-radius', 'No radius is given.', undefined, remedy);
}

export function requiredAgentCount(count: number | undefined): number {
  if (count === undefined) {
    const remedy = { option: 'agents', purpose: 'give the number of agents that share the sites' };
    throw new ImportError('agents', 'The number of agents is not given.', undefined, remedy);
  }
  enforceLimit('agents', count);
  return count;
}

/** Agents that may each use any of these strategies. */
export function sharingAgents(count: number, strategies: readonly number[]): Agent[] {
  enforceOutputSize(count * strategies.length);
  return Array.from({ length: count }, (_, agent) => ({ name: `a${agent + 1}`, strategies }));
}

/** Says where the weights came from, or which columns might have held them. */
export function reportWeights(
  table: Table,
  weights: TableColumn | undefined,
  unused: readonly TableColumn[],
  report: ImportReport,
): void {
  if (weights) return report.note(`Took the weights from ${excerpt(weights.title)}.`);
  const likely = unused.filter(
    (column) =>
      table.holdsNumbers(column) &&
      !measureOf(column) &&
      !fitsRole(ROLES.id, column) &&
      LIKELY_WEIGHT.test(column.words.join(' ')),
  );
  if (likely.length === 0) return report.note('Every target weighs 1.');
  const remedy = table.columns.remedy({ role: ROLES.weight, option: 'weight' }, likely);
  report.warn(`Every target weighs 1, though ${titlesOf(likely)} may hold weights.`, remedy);
}
