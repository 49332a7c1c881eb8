import { boxAround } from '../../geometry/outline.js';
import type { LengthUnit, Point } from '../../model/network.js';
import { METRES_IN } from '../../model/units.js';
import { formatList } from '../../text/lists.js';
import { formatValue } from '../../text/numbers.js';
import type { ImportReport } from '../common/report.js';
import { baseName, type Remedy, type Source } from '../common/source.js';
import type { Located } from '../places/system.js';
import { excerpt } from '../common/names.js';
import { LENGTH_UNITS, METRE, unitCalled, type Unit } from '../table/units.js';

/** The length of a building's longer side, in metres. */
const [SHORTEST_BUILDING, LONGEST_BUILDING] = [4, 400];
const DRAWING_UNITS = { m: 'metres', cm: 'centimetres', mm: 'millimetres', ft: 'feet', in: 'inches' };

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
  const fits = (metres: number): boolean => {
    const longest = Math.max(...sides) * metres;
    return longest >= SHORTEST_BUILDING && longest <= LONGEST_BUILDING;
  };
  const isKnown = stated?.measures === 'length';
  if (isKnown && fits(stated.size)) return;
  const doubt = isKnown
    ? `would measure ${formatSize(sides, stated.size)} m if its unit is ${excerpt(stated.name)}, which is not the size of a building`
    : 'states no unit';

  const readings = Object.entries(DRAWING_UNITS).map(([name, word]) => {
    const metres = METRES_IN[name as LengthUnit];
    return { name, word, isLikely: fits(metres), size: `${formatSize(sides, metres)} m` };
  });
  const likely = readings.filter(({ isLikely }) => isLikely);
  const advice = formatList(likely.map(({ word, size }) => `${size} if drawn in ${word}`));
  report.warn(`${baseName(source)} ${doubt}.${advice && ` It measures ${advice}.`}`, {
    ...PLAN_UNIT_REMEDY,
    choices: [...new Set([...likely.map(({ name }) => name), ...LENGTH_UNITS])],
    descriptions: Object.fromEntries(readings.map(({ name, word, size }) => [name, `${word}: ${size}`])),
  });
}
