const HEADER_BYTES = 4096;
const CODE_PAGE = /\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)?(\S+)/i;

/** The labels that TextDecoder has for AutoCAD's code pages, where they are not `windows-` and the number. */
const LABELS = new Map([
  ['866', 'ibm866'],
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['gb2312', 'gbk'],
  ['big5', 'big5'],
  ['ksc5601', 'euc-kr'],
  ['macintosh', 'macintosh'],
]);

/** By the digit that follows `\M+`. */
const MULTIBYTE_PAGES = new Map([
  ['1', 'shift_jis'],
  ['2', 'big5'],
  ['3', 'euc-kr'],
  ['5', 'gbk'],
]);

/** The encoding that the header of a drawing names. Since AutoCAD 2007 it is still named, but UTF-8 is written. */
export function codePageOf(bytes: Uint8Array): string | undefined {
  const page = CODE_PAGE.exec(String.fromCharCode(...bytes.subarray(0, HEADER_BYTES)))?.[1].toLowerCase();
  if (page === undefined) return undefined;
  if (/^(874|125[0-8])$/.test(page)) return `windows-${page}`;
  return /^iso8859-[2-9]$/.test(page) ? page : LABELS.get(page);
}

/** A character that the code page lacks is written as `\U+011B`, or as `\M+18AED` with two bytes of another page. */
export function unescaped(text: string): string {
  if (!text.includes('\\')) return text;
  return text
    .replace(/\\U\+([\da-f]{4})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)))
    .replace(/\\M\+([1235])([\da-f]{4})/gi, (_, page: string, digits: string) => {
      const code = parseInt(digits, 16);
      return new TextDecoder(MULTIBYTE_PAGES.get(page)).decode(Uint8Array.of(code >> 8, code & 0xff));
    });
}
