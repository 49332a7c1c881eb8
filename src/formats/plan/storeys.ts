import type { Box } from '../../geometry/box-tree.js';
import { boxAround } from '../../geometry/outline.js';
import { formatList } from '../../text/lists.js';
import { formatCount, formatValue } from '../../text/numbers.js';
import type { ImportReport } from '../common/report.js';
import { baseName, ImportError, type Source } from '../common/source.js';
import type { Feature } from '../features/features.js';
import { cornersOf } from '../features/shapes.js';

/** In metres. What is drawn less far above a floor, such as a sill or a lintel, belongs to that floor. */
const LOWEST_STOREY = 2.3;

interface Storey {
  readonly elevation: number;
  readonly features: Feature[];
}

/** The features of one storey, counted from the lowest. Without one all are read, with a warning if they overlap. */
export function onStorey(
  features: readonly Feature[],
  source: Source,
  { storey, metre }: { storey?: number; metre: number },
  report: ImportReport,
): readonly Feature[] {
  const storeys = storeysOf(features, LOWEST_STOREY * metre);
  const elevations = formatList(storeys.map(({ elevation }) => formatValue(elevation)));
  const choices = storeys.map((_, index) => String(index + 1));
  const remedy = { option: 'storey', purpose: 'choose one, from 1 for the lowest', choices };
  if (storey === undefined) {
    if (areStacked(storeys)) {
      const count = formatCount(storeys.length, 'storey');
      report.warn(
        `Read ${count} of ${baseName(source)} on top of each other, at the elevations ${elevations}.`,
        remedy,
      );
    }
    return features;
  }
  const chosen = storeys.at(storey - 1);
  if (!chosen) {
    const message = `There is no storey ${storey}: the drawing has ${formatCount(storeys.length, 'storey')}.`;
    throw new ImportError('storey', message, undefined, remedy);
  }
  report.note(`Read the storey of ${baseName(source)} at the elevation ${formatValue(chosen.elevation)}.`);
  const isChosen = new Set(chosen.features);
  return features.filter((feature) => isChosen.has(feature) || !feature.shapes);
}

function storeysOf(features: readonly Feature[], height: number): Storey[] {
  const storeys: Storey[] = [];
  const rising = features
    .filter(({ shapes }) => shapes)
    .sort((a, b) => (a.elevation ?? 0) - (b.elevation ?? 0));
  for (const feature of rising) {
    const { elevation = 0 } = feature;
    const last = storeys.at(-1);
    if (last && elevation < last.elevation + height) last.features.push(feature);
    else storeys.push({ elevation, features: [feature] });
  }
  return storeys;
}

function areStacked(storeys: readonly Storey[]): boolean {
  if (storeys.length < 2) return false;
  const boxes = storeys.map(({ features }) =>
    boxAround(features.flatMap(({ shapes }) => (shapes ? cornersOf(shapes) : []))),
  );
  const meet = (a: Box, b: Box): boolean =>
    a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
  return boxes.some((box, index) => index > 0 && (meet(box, boxes[index - 1]) || meet(box, boxes[0])));
}
