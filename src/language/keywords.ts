import { RESERVED_WORDS } from '../model/names.js';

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

export type Keyword = (typeof RESERVED_WORDS)[number];

export const KEYWORDS: readonly Keyword[] = RESERVED_WORDS;

const BY_SPELLING = new Map<string, Keyword>(KEYWORDS.map((keyword) => [keyword, keyword]));

export function keywordOf(word: string): Keyword | undefined {
  return BY_SPELLING.get(word.toLowerCase());
}

export function startsStatement(word: string): boolean {
  return (STATEMENT_KEYWORDS as readonly string[]).includes(word);
}
