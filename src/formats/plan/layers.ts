import type { Feature, FeatureSet } from '../features/features.js';
import { excerpt, excerpts } from '../common/names.js';
import { Tally, type ImportReport } from '../common/report.js';
import { baseName, ImportError, type Source } from '../common/source.js';
import { statedRole } from './roles.js';

export function onLayers(
  { features, hiddenLayers }: FeatureSet,
  source: Source,
  { option, named }: { option: string; named?: string },
  report: ImportReport,
): readonly Feature[] {
  const choices = [...new Set(features.map((feature) => feature.layer ?? ''))].filter(Boolean);
  const remedy = { option, purpose: 'give the layers to read, parted by commas', choices };
  const isHidden = (layer: string): boolean => hiddenLayers?.has(layer.toLowerCase()) === true;
  if (choices.length === 0) return features;

  let chosen = choices.every(isHidden) ? choices : choices.filter((layer) => !isHidden(layer));
  if (named !== undefined) {
    chosen = (choices.includes(named) ? [named] : named.split(',')).flatMap((name) => {
      const found = choices.filter((layer) => layer.toLowerCase() === name.trim().toLowerCase());
      if (found.length > 0) return found;
      throw new ImportError(
        'layer',
        `There is no layer ${excerpt(name)} among ${excerpts(choices)}.`,
        undefined,
        remedy,
      );
    });
  } else if (chosen.length > 1 && !features.every(statedRole)) {
    report.warn(`Read all these layers of ${baseName(source)}: ${excerpts(chosen)}.`, remedy);
  }
  const isChosen = new Set(chosen);
  const left = choices.filter((layer) => !isChosen.has(layer));
  if (left.length > 0) {
    report.note(
      `Left out the ${named === undefined ? 'hidden ' : ''}layers ${excerpts(left)} of ${baseName(source)}.`,
    );
  }
  return features.filter(({ layer }) => (layer ? isChosen.has(layer) : named === undefined));
}

export function reportUnread(source: Source, features: readonly Feature[], report: ImportReport): void {
  const kinds = new Map<string, Tally>();
  for (const { unread, line } of features) {
    if (unread !== undefined) {
      kinds
        .set(unread, kinds.get(unread) ?? new Tally())
        .get(unread)
        ?.add(line);
    }
  }
  for (const [kind, tally] of kinds) {
    const [note] = tally.notes('Left out', `${excerpt(kind)} entity`, `${excerpt(kind)} entities`);
    report.warn(`${note} To keep such lines of ${baseName(source)}, convert them to flat polylines.`);
  }
}
