import type { Box } from '../../geometry/box-tree.js';
import { boxAround } from '../../geometry/outline.js';
import { InputError } from '../../model/errors.js';
import type { Point } from '../../model/network.js';
import { ImportReport } from '../common/report.js';
import type { Source } from '../common/source.js';
import { withoutXref } from './layer-names.js';
import { chosenLayers, layersOf, type Layer, type LayerChoice } from './layers.js';
import { featuresOf } from './read-plan.js';

/** A layer and its lines, for choosing by eye. All layers of a file share one frame, whose y points down. */
export interface LayerSketch extends Layer {
  readonly isChosen: boolean;
  /** SVG path data. */
  readonly path: string;
  /** Absent if it has no line. */
  readonly box?: Box;
}

/** The drawing's longer side, in the whole numbers of a sketch. */
const FRAME = 1_000_000;

/** Empty unless there is a choice. A file that needs an answer before it can be read has none yet. */
export async function sketchLayers(source: Source, choice: LayerChoice): Promise<LayerSketch[]> {
  const all = await featuresOf(source, {}, new ImportReport()).catch(unlessInputError);
  const layers = all ? layersOf(all) : [];
  if (!all || layers.length < 2) return [];

  const linesOn = new Map(layers.map(({ name }): [string, (readonly Point[])[]] => [name, []]));
  for (const { layer = '', shapes } of all.features) {
    for (const line of shapes ? [...shapes.lines, ...shapes.polygons.flat()] : []) {
      linesOn.get(layer)?.push(line);
    }
  }
  const { minX, minY, maxX, maxY } = boxAround([...linesOn.values()].flat(2));
  const scale = FRAME / (Math.max(maxX - minX, maxY - minY) || 1);
  const framed = ({ x, y }: Point): Point => ({
    x: Math.round((x - minX) * scale),
    y: Math.round((maxY - y) * scale),
  });

  const chosen = new Set(chosenOrNone(layers, source, choice));
  const byName = (a: Layer, b: Layer): number => withoutXref(a.name).localeCompare(withoutXref(b.name), 'en');
  return layers.toSorted(byName).map((layer) => {
    const lines = (linesOn.get(layer.name) ?? [])
      .filter((line) => line.length > 1)
      .map((line) => line.map(framed));
    const path = lines.map((line) => `M${line.map(({ x, y }) => `${x} ${y}`).join(' ')}`).join('');
    return {
      ...layer,
      isChosen: chosen.has(layer),
      path,
      box: lines.length > 0 ? boxAround(lines.flat()) : undefined,
    };
  });
}

function chosenOrNone(layers: readonly Layer[], source: Source, choice: LayerChoice): Layer[] {
  try {
    return chosenLayers(layers, source, choice);
  } catch (error) {
    return unlessInputError(error) ?? [];
  }
}

function unlessInputError(error: unknown): undefined {
  if (error instanceof InputError) return undefined;
  throw error;
}
