import { format, getFormatInfo, isValidFormat, tokenize } from 'numfmt';
import { ShownNumber, type SheetCell } from '../common/source.js';
import { unitCalled } from '../table/units.js';

/** Gives a workbook's number with what its format adds to its meaning, and with all its digits. */
export type NumberFormat = (value: number) => SheetCell;

const LONGEST_CODE = 255;
const DAYS_FROM_1900_TO_1904 = 1462;
/** A date in the calendar's first year is a duration. */
const LONGEST_DURATION_DAYS = 366;
const LITERALS = ['STRING', 'ESCAPED', 'CHAR'];

export function numberFormat(code: string, counts1904: boolean): NumberFormat {
  if (code.length > LONGEST_CODE || !isValidFormat(code)) return (value) => value;
  const { isDate, isPercent, type, scale, maxDecimals } = getFormatInfo(code);
  if (isDate) return (days) => timeText(days, type === 'time', counts1904);
  if (isPercent) return (value) => new ShownNumber(`${scaled(value, 100)}%`, value);

  const [forPositive, forNegative = forPositive] = sectionsOf(code);
  return (value) => {
    const { suffix, isPadded } = value < 0 ? forNegative : forPositive;
    if (isMeaningful(suffix)) {
      return new ShownNumber(`${scaled(value, scale)} ${suffix}`, scaled(value, scale));
    }
    const showsAllDigits =
      scale === 1 && value >= 0 && Number(value.toFixed(Math.min(maxDecimals, 15))) === value;
    return isPadded && showsAllDigits ? new ShownNumber(format(code, value), value) : value;
  };
}

/** A unit, a percent sign or a hemisphere, and not a currency or a word such as "people". */
function isMeaningful(suffix: string): boolean {
  return suffix !== '' && (/^(%|[°º] ?[NSEW]?|[NSEW])$/.test(suffix) || unitCalled(suffix) !== undefined);
}

/** For each section of a code: the text after its last digit, and whether it has leading zeros. */
function sectionsOf(code: string): { suffix: string; isPadded: boolean }[] {
  const sections = [{ suffix: '', digits: '' }];
  for (const { type, value } of tokenize(code)) {
    const section = sections[sections.length - 1];
    if (type === 'BREAK') sections.push({ suffix: '', digits: '' });
    else if (LITERALS.includes(type)) section.suffix += value;
    else if (/^(ZERO|HASH|POINT|GROUP|EXP|GENERAL)$/.test(type)) {
      section.digits += value;
      section.suffix = '';
    }
  }
  return sections.map(({ suffix, digits }) => ({
    suffix: suffix.trim(),
    isPadded: /^00+(\.0+)?$/.test(digits),
  }));
}

function timeText(days: number, isTime: boolean, counts1904: boolean): string {
  if (days < 0) return String(days);
  if (isTime || days <= LONGEST_DURATION_DAYS) return format('[h]:mm:ss', days);
  const serial = days + (counts1904 ? DAYS_FROM_1900_TO_1904 : 0);
  return format('yyyy-mm-dd"T"hh:mm:ss.000"Z"', serial);
}

/** Rounded, so that 0.07 is 7% and not a hair more. */
function scaled(value: number, scale: number): number {
  return scale === 1 ? value : Number((value * scale).toPrecision(15));
}
