import { boxAround } from '../geometry/outline.js';
import type { Field, LengthUnit, PlanImage } from '../model/network.js';
import { LENGTH_UNITS } from '../model/units.js';
import type { Size } from '../render/drawing/viewport.js';
import { mapBox } from '../render/map/places.js';
import { roundToStep } from './snap.js';

/** A picture's corners are rounded to this share of its shorter side. */
const CORNER_STEP = 1e-3;

const UNIT_WORDS: readonly (readonly [RegExp, LengthUnit])[] = [
  [/^met(re|er)s?$/, 'm'],
  [/^(foot|feet|['′’])$/, 'ft'],
  [/^(inch(es)?|["″”])$/, 'in'],
];

/** A new picture fills the map as it is, in its own proportions, until its scale is set. */
export function firstPlacing(field: Field, path: string, { width, height }: Size): PlanImage {
  const box = field.image ? boxAround(field.image.corners) : mapBox(field);
  const factor = Math.max((box.maxX - box.minX) / width, (box.maxY - box.minY) / height);
  return imageFrom(path, box.minX, box.minY, width * factor, height * factor);
}

/** Its lower left corner stays. */
export function scaledImage({ path, corners }: PlanImage, factor: number): PlanImage {
  const { minX, minY, maxX, maxY } = boxAround(corners);
  return imageFrom(path, minX, minY, (maxX - minX) * factor, (maxY - minY) * factor);
}

function imageFrom(path: string, x: number, y: number, width: number, height: number): PlanImage {
  const rounded = (value: number): number => roundToStep(value, CORNER_STEP * Math.min(width, height));
  return {
    path,
    corners: [
      { x: rounded(x), y: rounded(y) },
      { x: rounded(x + width), y: rounded(y + height) },
    ],
  };
}

/** A length as a person types it: "12.5 m", "12,5", "40 feet", or 12' 6". */
export function readLength(text: string): { length: number; unit?: LengthUnit } | undefined {
  const typed = text.trim().toLowerCase();
  const feet = /^(\d+)\s*(?:['′’]|ft)[\s-]*(\d+(?:\.\d+)?)\s*(?:["″”]|in)?$/.exec(typed);
  const [, digits, word] = /^(\d*[.,]?\d+)\s*(\D*)$/.exec(typed) ?? [];
  // "1,200" is a thousand times more in one country than in another.
  if (!feet && (!digits || /^[1-9]\d{0,2},\d{3}$/.test(digits))) return undefined;
  const length = feet ? Number(feet[1]) + Number(feet[2]) / 12 : Number(digits.replace(',', '.'));
  const unit = feet ? 'ft' : unitSpelled(word);
  return length > 0 && Number.isFinite(length) && (unit || !word) ? { length, unit } : undefined;
}

function unitSpelled(word: string): LengthUnit | undefined {
  return LENGTH_UNITS.find((unit) => unit === word) ?? UNIT_WORDS.find(([words]) => words.test(word))?.[1];
}
