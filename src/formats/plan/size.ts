import { boxAround } from '../../geometry/outline.js';
import type { Point } from '../../model/network.js';
import { formatList } from '../../text/lists.js';
import { formatValue } from '../../text/numbers.js';
import type { ImportReport } from '../common/report.js';
import { baseName, type Remedy, type Source } from '../common/source.js';
import type { Located } from '../places/system.js';
import { METRE, unitCalled, type Unit } from '../table/units.js';

/** The length of a building's longer side, in metres. */
const [SHORTEST_BUILDING, LONGEST_BUILDING] = [4, 400];
const DRAWING_UNITS = ['m', 'cm', 'mm', 'ft', 'in'].flatMap((name) => unitCalled(name) ?? []);

export const PLAN_UNIT_REMEDY: Remedy = { option: 'planUnit', purpose: 'give the true unit of the plan' };

function sidesOfBox(points: readonly Point[]): number[] {
  const { minX, minY, maxX, maxY } = boxAround(points);
  return [maxX - minX, maxY - minY];
}

function formatSize(sides: readonly number[], factor = 1): string {
  return sides.map((side) => formatValue(side * factor)).join(' × ');
}

export function reportSize(corners: readonly Point[], unit: Unit | undefined, report: ImportReport): void {
  const sides = sidesOfBox(corners);
  const inMetres =
    unit?.measures === 'length' && unit !== METRE ? `, or ${formatSize(sides, unit.size)} m` : '';
  report.note(`The plan measures ${formatSize(sides)}${unit ? ` ${unit.name}` : ''}${inMetres}.`);
}

/** The unit that a drawing states is often that of the template it began from. `given` holds where none is stated. */
export function doubtUnits(parts: readonly Located[], given: string | undefined, report: ImportReport): void {
  for (const { source, system } of parts) {
    if (source.format !== 'dxf' || system.kind !== 'plane') continue;
    const spots = parts.flatMap((part) => (part.source.name === source.name ? part.spots : []));
    doubtUnit(source, sidesOfBox(spots), system.unit ?? unitCalled(given ?? ''), report);
  }
}

function doubtUnit(
  source: Source,
  sides: readonly number[],
  stated: Unit | undefined,
  report: ImportReport,
): void {
  const fits = ({ measures, size }: Unit): boolean => {
    const longest = Math.max(...sides) * size;
    return measures === 'length' && longest >= SHORTEST_BUILDING && longest <= LONGEST_BUILDING;
  };
  if (stated && fits(stated)) return;
  const doubt =
    stated?.measures === 'length'
      ? `was read in ${stated.name}, and so measures ${formatSize(sides, stated.size)} m, which is not the size of a building`
      : 'states no unit';
  const likely = DRAWING_UNITS.filter(fits).map(
    ({ name, size }) => `${formatSize(sides, size)} m if in ${name}`,
  );
  const others = likely.length > 0 ? ` It measures ${formatList(likely)}.` : '';
  report.warn(`${baseName(source)} ${doubt}.${others}`, PLAN_UNIT_REMEDY);
}
