import { formatList } from '../../text/lists.js';
import { formatInteger } from '../../text/numbers.js';
import { excerpt } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { baseName, ImportError, type Remedy, type Source } from '../common/source.js';
import type { Feature, FeatureSet } from '../features/features.js';
import { hasWildcard, layerTest, shortNamer, splitNames, withoutXref } from './layer-names.js';
import { statedRole, type PlanRole } from './roles.js';

export interface Layer {
  readonly name: string;
  /** Of its features that have a shape. */
  readonly count: number;
  readonly isHidden: boolean;
}

/** Which layers of one file are wanted, and for what. */
export interface LayerChoice {
  readonly option: string;
  readonly named?: string;
  readonly role?: PlanRole;
}

const MOST_LISTED = 500;
const wordsOf = (words: string): RegExp => new RegExp(`(?<!\\p{L})(${words})(?!\\p{L})`, 'iu');
const WALL = wordsOf(
  '\\p{L}*walls?|\\p{L}*w[aä]nde?|murs?|muros?|muri|pared(es?)?|wanden|st[eě]ny|ściany|стен[аы]|\\p{L}*[墙壁]\\p{L}*',
);
const UPRIGHT = wordsOf('cols|columns?|pillars?|partitions?|stützen?|poteaux?|cloisons?|pilar(es)?|колонны');
const NOT_ON_THE_FLOOR = wordsOf('te?xt|anno|dims?|iden|tags?|demo(lished)?|stem|foundation|fndn');

export function layersOf({ features, hiddenLayers }: FeatureSet): Layer[] {
  const counts = new Map<string, number>();
  for (const { layer, shapes } of features) {
    if (layer) counts.set(layer, (counts.get(layer) ?? 0) + (shapes ? 1 : 0));
  }
  const isHidden = (name: string): boolean => hiddenLayers?.has(name.toLowerCase()) === true;
  return Array.from(counts, ([name, count]) => ({ name, count, isHidden: isHidden(name) }));
}

/** The layers that the option names. Without it, those on show, or of a drawing's those that are named as walls. */
export function chosenLayers(layers: readonly Layer[], source: Source, choice: LayerChoice): Layer[] {
  if (choice.named !== undefined) return namedLayers(layers, choice.named, remedyFor(layers, choice));
  const shown = layers.filter(({ isHidden }) => !isHidden);
  const called = (word: RegExp): Layer[] =>
    shown.filter(
      ({ name, count }) =>
        count > 0 && word.test(withoutXref(name)) && !NOT_ON_THE_FLOOR.test(withoutXref(name)),
    );
  const walls = source.format === 'dxf' && (choice.role ?? 'wall') === 'wall' ? called(WALL) : [];
  if (walls.length > 0) return [...new Set([...walls, ...called(UPRIGHT)])];
  return shown.length > 0 ? shown : [...layers];
}

/** The features on the chosen layers, with an account of every layer. */
export function onLayers(
  all: FeatureSet,
  source: Source,
  choice: LayerChoice,
  report: ImportReport,
): readonly Feature[] {
  const layers = layersOf(all);
  if (layers.length === 0) return all.features;
  const chosen = chosenLayers(layers, source, choice);
  const isChosen = new Set(chosen.map(({ name }) => name));
  const left = layers.filter(({ name }) => !isChosen.has(name));

  const [file, remedy] = [baseName(source), remedyFor(layers, choice)];
  const isAssumed = choice.named === undefined && !all.features.every(statedRole);
  if (isAssumed && left.some(({ isHidden }) => !isHidden)) {
    report.warn(
      `Read only the layers of ${file} that are named as walls or columns: ${listed(chosen, layers)}.`,
      remedy,
    );
  } else if (isAssumed && chosen.length > 1) {
    report.warn(`Read all these layers of ${file}: ${listed(chosen, layers)}.`, remedy);
  } else {
    report.note(`Read the ${layerWord(chosen)} ${listed(chosen, layers)} of ${file}.`);
  }
  if (left.length > 0) report.note(`Left out the ${layerWord(left)} ${listed(left, layers)} of ${file}.`);
  return all.features.filter(({ layer }) => (layer ? isChosen.has(layer) : choice.named === undefined));
}

/** A hidden layer must be named in full. */
function namedLayers(layers: readonly Layer[], list: string, remedy: Remedy): Layer[] {
  const names = layers.some(({ name }) => name === list) ? [list] : splitNames(list);
  const found = names.flatMap((name) => {
    const fits = layerTest(name);
    const fitting = layers.filter((layer) => fits(layer.name));
    const shown = fitting.filter(({ isHidden }) => !isHidden);
    if (shown.length > 0) return shown;
    if (fitting.length > 0 && !hasWildcard(name)) return fitting;
    throw new ImportError(
      'layer',
      `There is no layer ${excerpt(name)} among ${listed(layers)}.`,
      undefined,
      remedy,
    );
  });
  if (found.length === 0) throw new ImportError('layer', 'No layer is named.', undefined, remedy);
  return [...new Set(found)];
}

function remedyFor(layers: readonly Layer[], { option }: LayerChoice): Remedy {
  return {
    option,
    purpose: 'give the layers to read, parted by commas',
    choices: layers.map(({ name }) => name),
  };
}

function listed(layers: readonly Layer[], all = layers): string {
  const shortName = shortNamer(all);
  const entries = layers.map(
    ({ name, count, isHidden }) =>
      `${excerpt(shortName(name))} (${formatInteger(count)}${isHidden ? ', hidden' : ''})`,
  );
  return formatList(entries, MOST_LISTED);
}

function layerWord(layers: readonly Layer[]): string {
  return layers.length === 1 ? 'layer' : 'layers';
}
