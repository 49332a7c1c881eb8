import { InputError } from '../../model/errors.js';

type Sign = readonly [sign: RegExp, format: string, saveAs: string];

const TABLE = 'CSV or .xlsx';
const MAP = 'GeoJSON';
const PICTURE = 'DXF, or trace it on the map. For an occupancy map, import its YAML file';
const GRAPH = 'GraphML, GML, DOT or an edge list';

/** Tested on the first bytes, one character for each. */
/* eslint-disable no-control-regex */
const BINARY_SIGNS: readonly Sign[] = [
  [/^\xD0\xCF\x11\xE0/, 'an old or encrypted Office file, such as .xls', TABLE],
  [/^\x00\x00\x27\x0A/, 'a Shapefile', MAP],
  [/^SQLite format 3/, 'a GeoPackage or another SQLite database', `${MAP} or CSV`],
  [/^fgb\x03/, 'FlatGeobuf', MAP],
  [/^\x00\x00\x00.\x0A\x09OSMHeader/s, 'OpenStreetMap PBF', MAP],
  [/^PAR1[\x00-\x1F]/, 'Parquet', 'CSV'],
  [/^(ARROW1|FEA1)\x00/, 'Arrow or Feather', 'CSV'],
  [/^\x93NUMPY/, 'a NumPy array', 'text, with numpy.savetxt'],
  [/^\x80[\x02-\x05]/, 'a Python pickle', 'CSV or GraphML'],
  [/^MATLAB \d\.\d MAT/, 'a MATLAB MAT-file', 'CSV, with writematrix or writetable'],
  [/^(RD[XA]\d\n|X\n\x00\x00)/, 'R data', 'CSV, with write.csv'],
  [/^\x89HDF|^CDF[\x01\x02]/, 'HDF5 or NetCDF', 'CSV'],
  [/^\x03[^][\x01-\x0C][\x01-\x1F][^]{2}[\x00-\x08]\x00/, 'a dBASE table', TABLE],
  [
    /^(\x1F\x8B|BZh\d1AY|\xFD7zXZ|7z\xBC\xAF|\x28\xB5\x2F\xFD|Rar!\x1A)/,
    'compressed',
    'its unpacked content',
  ],
  [/^AC10\d\d\x00/, 'an AutoCAD DWG drawing', 'ASCII DXF'],
  [/^AutoCAD Binary DXF/, 'binary DXF', 'ASCII DXF'],
  [/^%PDF-/, 'PDF', 'CSV, or a plan as DXF'],
  [/^(\x89PNG|\xFF\xD8\xFF|GIF8[79]a|II\*\x00|MM\x00\*)/, 'a picture', PICTURE],
  [/^P[25]\s+(#|\d+\s+\d+\s+(255|65535)\s)/, 'a PGM picture', PICTURE],
];
/* eslint-enable no-control-regex */

/** These would pass for tables or edge lists, and give nonsense. */
const TEXT_SIGNS: readonly Sign[] = [
  [/^[ \t]*(flowchart|graph)[ \t]+(TB|TD|BT|RL|LR)[ \t]*(;|$(?!\s*\{))/m, 'Mermaid', GRAPH],
  [/^[ \t]*((flowchart|graph)[ \t]*\n[^\n{[]*--|flowchart(-elk\b|$)|%%\{init)/m, 'Mermaid', GRAPH],
  [/^[ \t]*(sequence|class|state|er)Diagram(-v2)?[ \t]*$/m, 'Mermaid', GRAPH],
  [/-->\|[^|\n]*\||^[ \t]*\w+(\[[^\]\n]+\]|\(\([^)\n]+\)\))[ \t]*-->/m, 'Mermaid', GRAPH],
  [/^@start(uml|dot|mindmap)\b/m, 'PlantUML', GRAPH],
  [/^\*(vertices|network)\s/im, 'Pajek', GRAPH],
  [/^%%?MatrixMarket/, 'Matrix Market', GRAPH],
  [/^dl[\s,]+n[rc]?[ \t]*=?[ \t]*\d/i, 'UCINET DL', GRAPH],
  [/^\*(node|tie) data/im, 'NetDraw VNA', GRAPH],
  [/^nodedef>/, 'GDF', GRAPH],
  [/^LEDA\.GRAPH/m, 'LEDA', GRAPH],
  [/^>>(di)?(graph|sparse)6<</, 'graph6', GRAPH],
  [/^\(tlp "/, 'Tulip TLP', GRAPH],
  [/^IGRAPH \w* ?[DU][N-]/, "igraph's printed summary", GRAPH],
  [/^(NODE_COORD|EDGE_WEIGHT)_SECTION/m, 'TSPLIB', TABLE],
  [/^@relation\s/im, 'ARFF', TABLE],
  [/^(---\n)?(nodes|edges|links):[ \t]*\n[ \t]*- /m, 'YAML', 'JSON or CSV'],
  [
    /^levels:[ \t]*\n[^]*^ +(vertices|walls|drawing|elevation):/m,
    "an RMF building's YAML",
    'a table of x1, y1, x2 and y2, from the vertices of its walls times its scale',
  ],
  [
    /^type +octile\s+height +\d+\s+width +\d+\s+map\s/,
    'a Moving AI grid',
    'an occupancy map: a PGM picture with white for "." and black for the rest, and its YAML file',
  ],
  [/^ISO-10303-21;/, 'IFC or STEP', 'ASCII DXF'],
  [/^\{\\rtf/, 'rich text', 'plain text'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'the file that it points to'],
];

const XML_ROOTS: readonly Sign[] = [
  [/^html$/i, 'a web page', 'the data file itself, or its table as CSV'],
  [/^svg$/, 'SVG', 'DXF, or trace it on the map'],
  [/^osm$/, 'OpenStreetMap XML', MAP],
  [/^Workbook$/, 'an Excel 2003 XML spreadsheet', TABLE],
  [/^(mxfile|mxGraphModel)$/, 'a draw.io diagram', GRAPH],
  [/^graph$/, 'XGMML', GRAPH],
  [/^gxl$/, 'GXL', GRAPH],
  [/^FeatureCollection$/, 'Geography Markup Language', MAP],
  [/^TrainingCenterDatabase$/, 'TCX', 'GPX'],
];

/** Tested on the paths in an archive. */
const ARCHIVE_SIGNS: readonly Sign[] = [
  [/\.shp$/im, 'a zipped Shapefile', MAP],
  [/^xl\/workbook\.bin$/m, 'a binary Excel workbook (.xlsb)', TABLE],
  [/^content\.xml$/m, 'an OpenDocument file, such as .ods', TABLE],
  [/^word\//m, 'a Word document', TABLE],
  [/\.iwa$/m, 'an Apple Numbers file', TABLE],
];

const SIGNS = { bytes: BINARY_SIGNS, text: TEXT_SIGNS, root: XML_ROOTS, archive: ARCHIVE_SIGNS };

/** Refuses a format that we know and cannot read, by its name. */
export function refuseForeign(part: keyof typeof SIGNS, sample: string): void {
  const found = SIGNS[part].find(([sign]) => sign.test(sample));
  if (found) throw unsupported(found[1], found[2]);
}

export function unsupported(format: string, saveAs: string): InputError {
  return new InputError('unsupported', `This file is ${format}, which cannot be read. Save it as ${saveAs}.`);
}
