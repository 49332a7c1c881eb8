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

/** By the extension, or else by the content. */
export function detectGraphFormat(name: string, text: string): GraphFormat {
  const named = GRAPH_FORMATS.find((format) => EXTENSIONS[format].test(name));
  if (named) return named;

  const start = text.slice(0, SNIFFED_LENGTH).trimStart();
  if (/^<(\?xml|!|(\w+:)?(graphml|gexf)\b)/.test(start)) {
    return /<(\w+:)?gexf\b/.test(start) ? 'gexf' : 'graphml';
  }
  const code = start.replace(/\/\*[^]*?(\*\/|$)|(\/\/|#)[^\n]*/g, ' ').trimStart();
  if (/^(strict\s+)?(di)?graph\b\s*("[^"]*"\s*|[^\s{,"]+\s*)?\{(?!')/i.test(code)) return 'dot';
  return /^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$/im.test(start) ? 'dimacs' : 'edges';
}
