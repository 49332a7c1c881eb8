import { InputError } from '../../model/errors.js';

export const GRAPH_FORMATS = ['dot', 'graphml', 'gexf', 'dimacs', 'edges'] as const;

export type GraphFormat = (typeof GRAPH_FORMATS)[number];

const EXTENSIONS: Readonly<Record<GraphFormat, RegExp>> = {
  dot: /\.(dot|gv)$/i,
  graphml: /\.graphml$/i,
  gexf: /\.gexf$/i,
  dimacs: /\.(col|clq|dimacs)$/i,
  edges: /\.(csv|tsv|edgelist)$/i,
};

const SNIFFED_LENGTH = 1 << 16;
const XML_START = /^<(\?xml|!|(\w+:)?(graphml|gexf)\b)/;
const DOT_COMMENT = /\/\*[^]*?(\*\/|$)|(\/\/|#)[^\n]*/g;
/** Not `graph b {'weight': 1}`, which is a line of an edge list. */
const DOT_START = /^\s*(strict\s+)?(di)?graph\b\s*("[^"]*"\s*|[^\s{,"]+\s*)?\{(?!')/i;
const DIMACS_PROBLEM = /^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$/im;

/** These would pass for edge lists, and give nonsense. */
const UNSUPPORTED: readonly (readonly [name: string, sign: RegExp])[] = [
  ['GML', /^graph\s*\[\s/m],
  ['JSON', /^(\{\s*"|\[\s*[{[])/],
  ['Pajek', /^\*vertices\s/im],
  ['Matrix Market', /^%%MatrixMarket/],
];

/** By the extension, or else by the content. */
export function detectGraphFormat(name: string, text: string): GraphFormat {
  const named = GRAPH_FORMATS.find((format) => EXTENSIONS[format].test(name));
  if (named) return named;

  const start = text.trimStart().slice(0, SNIFFED_LENGTH);
  if (XML_START.test(start)) return /<(\w+:)?gexf\b/.test(start) ? 'gexf' : 'graphml';
  if (DOT_START.test(start.replace(DOT_COMMENT, ' '))) return 'dot';
  if (DIMACS_PROBLEM.test(start)) return 'dimacs';
  const unsupported = UNSUPPORTED.find(([, sign]) => sign.test(start));
  if (!unsupported) return 'edges';
  throw new InputError(
    'unsupported',
    `This looks like ${unsupported[0]}. Save it as GraphML, GEXF, DOT or CSV.`,
  );
}
