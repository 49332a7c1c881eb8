export type Hemisphere = 'n' | 's' | 'e' | 'w';

/** An angle as it was written. */
export interface Degrees {
  /** Degrees, and minutes and seconds if there are any. None is negative. */
  readonly parts: readonly number[];
  readonly isNegative: boolean;
  readonly hemisphere?: Hemisphere;
}

const LONGEST = 60;
const SIDE = 'north|south|east|west|[nsew]';
const WITH_SIDES = new RegExp(`^(?:(${SIDE})\\.?\\s*)?([+-]?)\\s*([\\d.,].*?)\\s*(${SIDE})?\\.?$`);
const PART = /^(\d+([.,]\d*)?|[.,]\d+)$/;

/** Reads -8.54, 8,54° W, 8°32'28"W, W 8 32.47, 8:32:28 and 8d32m28s. */
export function parseDegrees(cell: string): Degrees | undefined {
  if (/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(cell)) {
    return { parts: [Math.abs(Number(cell))], isNegative: cell[0] === '-' };
  }
  if (cell.length > LONGEST) return undefined;
  const text = cell
    .replace(/[°º˚*'’‘′´`"”“″:]/g, ' ')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[−–]/g, '-')
    // After an m, an s means seconds and not south.
    .replace(/m\s*([\d.,]+)\s*s(?![a-z]{2})/, ' $1 ')
    .replace(/(?<=\d)\s*(degrees?|deg|d|min|m|sec)|(?<=\d)-(?=\d)/g, ' ')
    .trim();
  const [, before, sign, number, after] = WITH_SIDES.exec(text) ?? [];
  if (number === undefined || (before && after)) return undefined;
  const written = number.split(/\s+/);
  if (!written.every((part) => PART.test(part))) return undefined;
  const parts = written.map((part) => Number(part.replace(',', '.')));
  return { parts, isNegative: sign === '-', hemisphere: hemisphereOf(before ?? after) };
}

export function hemisphereOf(word = ''): Hemisphere | undefined {
  return new RegExp(`^(${SIDE})(ern)?$`, 'i').test(word) ? (word[0].toLowerCase() as Hemisphere) : undefined;
}

/** Nothing if the minutes or seconds cannot be such. A minus sign beside W or S says the same thing twice. */
export function decimalDegrees({ parts, isNegative, hemisphere }: Degrees): number | undefined {
  const [degrees, minutes = 0, seconds = 0] = parts;
  const hasEarlyFraction = parts.slice(0, -1).some((part) => !Number.isInteger(part));
  if (parts.length > 3 || hasEarlyFraction || minutes > 60 || seconds > 60) return undefined;
  const size = degrees + minutes / 60 + seconds / 3600;
  return isNegative || hemisphere === 's' || hemisphere === 'w' ? -size : size;
}
