export const STATEMENT_KEYWORDS = [
  'agent',
  'disk',
  'set',
  'use',
  'target',
  'clique',
  'region',
  'require',
  'objective',
  'origin',
] as const;

const INNER_KEYWORDS = [
  'at',
  'radius',
  'covers',
  'weight',
  'rect',
  'polygon',
  'guarantee',
  'area',
  'targets',
] as const;

export type Keyword = (typeof STATEMENT_KEYWORDS)[number] | (typeof INNER_KEYWORDS)[number];

export const KEYWORDS: readonly Keyword[] = [...STATEMENT_KEYWORDS, ...INNER_KEYWORDS];

const BY_SPELLING = new Map<string, Keyword>(KEYWORDS.map((keyword) => [keyword, keyword]));

export function keywordOf(word: string): Keyword | undefined {
  return BY_SPELLING.get(word.toLowerCase());
}

export function startsStatement(word: string): boolean {
  return (STATEMENT_KEYWORDS as readonly string[]).includes(word);
}
