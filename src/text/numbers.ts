/** A promise is rounded down and a ceiling up, so that rounding never makes either untrue. */
export type Rounding = 'nearest' | 'down' | 'up';

const NOISE = 1e-9;
const LARGEST_DENOMINATOR = 1000;

export function formatInteger(value: number): string {
  return String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 link", "1,225 links". */
export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatInteger(count)} ${count === 1 ? singular : plural}`;
}

/** An area, a weight or a gain: four significant digits, and all of its whole part. */
export function formatValue(value: number, rounding: Rounding = 'nearest'): string {
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  if (size >= 1000 && size < 1e15) return formatInteger(round(value, rounding));
  const rounded = roundToDigits(value, 4, rounding);
  return size < 1e-4 || size >= 1e15 ? rounded.toExponential() : String(rounded);
}

/** A share of 1 as a percentage of three significant digits: "33.3%". */
export function formatPercent(share: number, rounding: Rounding = 'nearest'): string {
  return `${roundToDigits(share * 100, 3, rounding)}%`;
}

/** A bound as the fraction that it is ("2/7"), or else as a decimal. */
export function formatRatio(ratio: number, rounding: Rounding = 'nearest'): string {
  if (Number.isInteger(ratio) || !Number.isFinite(ratio)) return String(ratio);
  const reciprocal = 1 / ratio;
  if (isWhole(reciprocal) && Math.round(reciprocal) > 1) return `1/${Math.round(reciprocal)}`;
  for (let denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
    if (!isWhole(ratio * denominator)) continue;
    const numerator = Math.round(ratio * denominator);
    return denominator === 1 ? String(numerator) : `${numerator}/${denominator}`;
  }
  return formatValue(ratio, rounding);
}

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= NOISE * Math.abs(value);
}

function round(value: number, rounding: Rounding): number {
  if (rounding === 'nearest' || isWhole(value)) return Math.round(value);
  return rounding === 'down' ? Math.floor(value) : Math.ceil(value);
}

function roundToDigits(value: number, digits: number, rounding: Rounding): number {
  if (value === 0) return 0;
  const [mantissa, exponent] = value.toExponential().split('e').map(Number);
  const whole = round(mantissa * 10 ** (digits - 1), rounding);
  return Number(`${whole}e${exponent - digits + 1}`);
}
