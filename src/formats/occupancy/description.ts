import { isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { InputError } from '../../model/errors.js';
import type { Point } from '../../model/network.js';
import { enforceImportLimit } from '../common/limits.js';
import { isRadius, LARGEST_VALUE } from '../table/units.js';

/** What the YAML file of ROS's map_server says of its picture. */
export interface MapDescription {
  readonly image: string;
  /** The side of a pixel, in metres. */
  readonly resolution: number;
  /** The picture's lower left corner. */
  readonly origin: Point;
  /** Counter-clockwise about the origin, in radians. */
  readonly yaw: number;
  readonly freeThreshold: number;
  /** How likely a pixel of this grey is to be occupied, from 0 to 1. */
  occupancyOf(grey: number): number;
}

const USUAL_FREE_THRESHOLD = 0.196;

export function readDescription(text: string): MapDescription {
  enforceImportLimit("characters in a map's YAML file", text.length);
  const lineCounter = new LineCounter();
  // Text that was pasted from a web page has no-break spaces.
  const plain = text.replaceAll('\u00A0', ' ');
  // Every value is read as text, so that an image called 007 keeps its name.
  const document = parseDocument(plain, { lineCounter, schema: 'failsafe', prettyErrors: false });
  const fail = (message: string, offset?: number): never => {
    const place = offset === undefined ? undefined : { line: lineCounter.linePos(offset).line };
    throw new InputError('syntax', message, place);
  };
  for (const error of document.errors) fail(`This is not YAML: ${error.message}.`, error.pos[0]);

  /** The words of a value: one, or those of a list. */
  function valueOf<Value>(
    key: string,
    expected: string,
    read: (words: string[]) => Value | undefined,
    usual?: Value,
  ): Value {
    const node = document.get(key, true);
    if (node === undefined) return usual ?? fail(`The map lacks its ${key}, which is ${expected}.`);
    const words = (isSeq(node) ? node.items : [node]).map((item) =>
      isScalar(item) ? String(item.value).trim() : '',
    );
    const offset = isSeq(node) || isScalar(node) ? node.range?.[0] : undefined;
    return read(words) ?? fail(`The map's ${key} must be ${expected}.`, offset);
  }

  const [x, y, yaw = 0] = valueOf('origin', 'a list [x, y, yaw] of numbers', (words) => {
    const numbers = words.map(numberOf);
    return numbers.length >= 2 && numbers.every((value) => Math.abs(value) <= LARGEST_VALUE)
      ? numbers
      : undefined;
  });
  const isNegated = valueOf(
    'negate',
    '0 or 1',
    oneOf({ 0: false, false: false, 1: true, true: true }),
    false,
  );
  const isRaw = valueOf(
    'mode',
    'trinary, scale or raw',
    oneOf({ trinary: false, scale: false, raw: true }),
    false,
  );
  const darkness = (grey: number): number => (isNegated ? grey : 255 - grey) / 255;
  return {
    image: valueOf('image', 'the name of a file', ([name]) => name || undefined),
    resolution: valueOf('resolution', 'a number of metres above 0', numberIf(isRadius)),
    origin: { x, y },
    yaw,
    freeThreshold: valueOf(
      'free_thresh',
      'a number from 0 to 1',
      numberIf((value) => value >= 0 && value <= 1),
      USUAL_FREE_THRESHOLD,
    ),
    occupancyOf: isRaw ? (grey) => grey / 100 : darkness,
  };
}

function numberOf(word: string): number {
  return Number(word || NaN);
}

function numberIf(isRight: (value: number) => boolean): (words: string[]) => number | undefined {
  return ([word]) => (isRight(numberOf(word)) ? numberOf(word) : undefined);
}

function oneOf<Value>(values: Record<string, Value>): (words: string[]) => Value | undefined {
  return ([word = '']) =>
    Object.hasOwn(values, word.toLowerCase()) ? values[word.toLowerCase()] : undefined;
}
