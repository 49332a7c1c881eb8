export const DECIMAL_MARKS = ['point', 'comma'] as const;

export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What a cell is worth under each decimal mark. "1,234" has two values, "1,5" has one, "n/a" has none. */
export type Readings = Readonly<Record<DecimalMark, number | undefined>>;

const LONGEST_NUMERAL = 100;
const WITH_POINT = /^[+-]?((\d+|[1-9]\d{0,2}([, ']\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?((\d+|[1-9]\d{0,2}([. ']\d{3})+)(,\d+)?|,\d+)(e[+-]?\d+)?$/i;

export function readingsOf(cell: string): Readings {
  if (cell.length > LONGEST_NUMERAL) return { point: undefined, comma: undefined };
  // Full-width digits, and the minus signs and apostrophes of typesetting.
  const text = cell.normalize('NFKC').replace(/[−–]/g, '-').replaceAll('’', "'");
  return {
    point: WITH_POINT.test(text) ? Number(text.replace(/[, ']/g, '')) : undefined,
    comma: WITH_COMMA.test(text) ? Number(text.replace(/[. ']/g, '').replace(',', '.')) : undefined,
  };
}

export function isNumeral(cell: string): boolean {
  const { point, comma } = readingsOf(cell);
  return (point ?? comma) !== undefined;
}

/** Whether a cell is empty, or holds what spreadsheets, R, pandas and databases write for no value. */
export function isMissing(cell = ''): boolean {
  return /^(|[-–—?.]|#?n[/.]?a\.?|<na>|nan|<?null>?|\(null\)|none|nil|\\n|missing|unknown|#(value|ref|num|null|div\/0)!|#name\?)$/i.test(
    cell,
  );
}

export function isInfinite(cell = ''): boolean {
  return /^\+?(inf|infinity|∞|unreachable|no route)$/i.test(cell);
}
