import { InputError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { formatInteger } from '../../text/numbers.js';

/** A file under the size limit could still fill the heap or take minutes. The keys end the message. */
const IMPORT_LIMITS = {
  lines: 4_000_000,
  cells: 12_000_000,
  columns: 4096,
  'characters in one row or name': 2_000_000,
  // Leaves room for files that list each edge both ways.
  'edges, repeats included': 4 * LIMITS.links,
  'objects and lists': 2_500_000,
  'points in a drawing, blocks included': 1_000_000,
  "characters in a map's YAML file": 16_384,
  'crossings of walls to fill or enclose': 20_000,
  'bytes of pixels': 64 * 1024 * 1024,
  "corners of a map's cells": 1_000_000,
  'nested subgraphs': 50,
  'nested blocks': 50,
  'nested folders': 100,
  'nested elements': 1000,
  'attributes on one element': 1000,
} as const;

export function enforceImportLimit(what: keyof typeof IMPORT_LIMITS, count: number, line?: number): void {
  if (count <= IMPORT_LIMITS[what]) return;
  const message = `The file is over the limit of ${formatInteger(IMPORT_LIMITS[what])} ${what}.`;
  throw new InputError('limit', message, line === undefined ? undefined : { line });
}
