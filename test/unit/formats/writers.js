import { strToU8, zipSync } from 'fflate';

export function zipOf(files) {
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])), {
    level: 1,
  });
}

/**
 * The least that Excel opens. A sheet is a list of rows, or its XML. A cell may be `[value, style]`,
 * where the style counts from 1 in `formats`, each a code or the number of a built-in one.
 */
export function workbookOf(sheets, { formats = [], merges = [], settings = '', parts = {} } = {}) {
  const names = Object.keys(sheets);
  const list = (write) => names.map((name, index) => write(name, index + 1)).join('');
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zipOf({
    'xl/workbook.xml': `<workbook xmlns:r="${relations}"><workbookPr ${settings}/><sheets>${list((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="rId${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${list((_, id) => `<Relationship Id="rId${id}" Type="${relations}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, index) => [`xl/worksheets/sheet${index + 1}.xml`, sheetOf(sheets[name], merges)]),
    ),
    'xl/styles.xml': stylesOf(formats),
    ...parts,
  });
}

function stylesOf(formats) {
  const idOf = (format, index) => (typeof format === 'number' ? format : 164 + index);
  const codes = formats.map((format, index) =>
    typeof format === 'number' ? '' : `<numFmt numFmtId="${idOf(format, index)}" formatCode='${format}'/>`,
  );
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`);
  return `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`;
}

function sheetOf(rows, merges) {
  const cellOf = (value, place) => {
    if (Array.isArray(value)) return `<c r="${place}" s="${value[1]}"><v>${value[0]}</v></c>`;
    if (value === null) return '';
    return typeof value === 'number'
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const rowOf = (values, row) =>
    `<row r="${row + 1}">${values.map((value, column) => cellOf(value, `${'ABCDEFGH'[column]}${row + 1}`)).join('')}</row>`;
  const merged = `<mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`;
  return `<worksheet><sheetData>${typeof rows === 'string' ? rows : rows.map(rowOf).join('')}</sheetData>${merged}</worksheet>`;
}

/** Each section is written as "LINE 8 walls 10 0 20 0; ...": a type, and then codes with their values. */
export function dxfOf({ header, tables, blocks, entities, objects }) {
  const records = (text) => text.split(';').map((record) => `0 ${record.trim()}`);
  const section = (name, text, body = records) =>
    text ? [`0 SECTION 2 ${name}`, ...body(text), '0 ENDSEC'] : [];
  const groups = [
    ...section('HEADER', header, (text) => [text]),
    ...section('TABLES', tables),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities),
    ...section('OBJECTS', objects),
    '0 EOF',
  ];
  return `  ${groups.join(' ').split(/\s+/).join('\r\n')}\r\n`;
}
