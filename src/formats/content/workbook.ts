import { getFormatFromId } from 'numfmt';
import { InputError } from '../../model/errors.js';
import { enforceImportLimit } from '../common/limits.js';
import type { Content, Sheet } from '../common/source.js';
import { numberFormat, type NumberFormat } from './number-format.js';
import { appendText, readSheet } from './worksheet.js';
import { walkXml, type XmlElement } from './xml.js';

/** Calls `visit` with each element of a part of the workbook, as it closes. */
type PartReader = (path: string, root: string, visit: (element: XmlElement) => void) => void;

/**
 * Reads what the cells showed when the workbook was saved (ECMA-376, part 1).
 * read-excel-file gives neither number formats nor merged cells, and both change what a cell means.
 */
export function readWorkbook(files: ReadonlyMap<string, Uint8Array>): Content {
  const readPart: PartReader = (path, root, close) => {
    const bytes = files.get(path);
    try {
      if (bytes) walkXml(new TextDecoder().decode(bytes), root, { open: () => {}, close });
    } catch (error) {
      if (!(error instanceof InputError) || error.code !== 'syntax') throw error;
      throw new InputError('syntax', `This workbook is damaged, in ${path}. Save it again, or as CSV.`);
    }
  };
  const { names, counts1904 } = readIndex(readPart);
  const book = { strings: readStrings(readPart), formats: readStyles(readPart, counts1904) };
  let cells = 0;
  const sheets = Array.from(names, ([path, name]): Sheet => {
    // A chart has a sheet to itself, whose part is not among the files.
    const rows = readSheet((visit) => readPart(path, 'worksheet', visit), book);
    enforceImportLimit('cells', (cells += rows.length * (rows[0]?.length ?? 0)));
    return { name, rows };
  });
  return { format: 'workbook', sheets };
}

/** The name of each sheet by its path, and whether days count from 1904, as on early Macs. */
function readIndex(readPart: PartReader): { names: Map<string, string>; counts1904: boolean } {
  const targets = new Map<string | undefined, string>();
  readPart('xl/_rels/workbook.xml.rels', 'Relationships', ({ attributes: { Id, Target = '' } }) => {
    targets.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
  });
  const index = { names: new Map<string, string>(), counts1904: false };
  readPart('xl/workbook.xml', 'workbook', ({ name, attributes }) => {
    if (name === 'workbookPr') index.counts1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
    if (name !== 'sheet') return;
    const id = attributes[Object.keys(attributes).find((key) => key.endsWith(':id')) ?? ''];
    index.names.set(targets.get(id) ?? '', attributes.name ?? '');
  });
  return index;
}

function readStrings(readPart: PartReader): string[] {
  const strings: string[] = [];
  let text = '';
  readPart('xl/sharedStrings.xml', 'sst', (element) => {
    text = appendText(text, element);
    if (element.name !== 'si') return;
    strings.push(text);
    text = '';
  });
  return strings;
}

/** How each style of cell shows a number. */
function readStyles(readPart: PartReader, counts1904: boolean): NumberFormat[] {
  const codes = new Map<number, string | undefined>();
  const styles: number[] = [];
  readPart('xl/styles.xml', 'styleSheet', ({ name, parent, attributes: { numFmtId = '0', formatCode } }) => {
    if (name === 'numFmt' && parent?.name === 'numFmts') codes.set(Number(numFmtId), formatCode);
    if (name === 'xf' && parent?.name === 'cellXfs') styles.push(Number(numFmtId));
  });
  const formats = new Map<number, NumberFormat>();
  return styles.map((id) => {
    const format =
      formats.get(id) ?? numberFormat(codes.get(id) ?? getFormatFromId(id) ?? 'General', counts1904);
    formats.set(id, format);
    return format;
  });
}
