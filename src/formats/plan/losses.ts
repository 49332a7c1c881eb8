import { excerpt, excerpts } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { ImportError } from '../common/source.js';
import { layerTest, parseLosses } from './layer-names.js';
import type { Piece } from './roles.js';

const REMEDY = { option: 'losses', purpose: 'give the dB for each layer, such as A-WALL=12,A-GLAZ=1' };

/** Gives the pieces on each named layer its radio loss. Where two names fit a layer, the later one holds. */
export function withLosses(
  pieces: readonly Piece[],
  list: string | undefined,
  report: ImportReport,
): readonly Piece[] {
  if (list === undefined) return pieces;
  const blocking = pieces.filter(({ role }) => role === 'wall' || role === 'obstacle');
  const layers = [...new Set(blocking.flatMap(({ feature }) => feature.layer ?? []))];
  const losses = new Map<string | undefined, number>();
  for (const { name, loss } of parseLosses(list) ?? []) {
    const fitting = layers.filter(layerTest(name));
    if (fitting.length === 0) {
      const others =
        layers.length > 0 ? `among those read: ${excerpts(layers)}` : 'as the plan has no layers';
      throw new ImportError(
        'layer',
        `There is no layer ${excerpt(name)} to give a loss, ${others}.`,
        undefined,
        REMEDY,
      );
    }
    for (const layer of fitting) losses.set(layer, loss);
  }
  const plain = layers.filter((layer) => !losses.has(layer));
  if (plain.length > 0) report.note(`Gave no loss of their own to ${excerpts(plain)}.`);
  report.note('Losses count once the file has a line such as "radio range 30".');
  return pieces.map((piece) => ({ ...piece, loss: losses.get(piece.feature.layer) }));
}
