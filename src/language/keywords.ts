import { RESERVED_WORDS } from '../model/names.js';
import { type ObjectiveKind, OVERLAP_RULES } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { SHAPES, type ShapeKind } from '../shapes/table.js';

export const SHAPE_WORDS = Object.keys(SHAPES) as readonly ShapeKind[];

/** The words that start a statement. One that is not reserved may also be the first name of a link. */
export const STATEMENT_WORDS: readonly string[] = [
  'agent',
  ...SHAPE_WORDS,
  'use',
  'default',
  'target',
  'clique',
  'region',
  'require',
  'objective',
  'origin',
  'unit',
  'wall',
  'obstacle',
  'zone',
  'image',
  'overlap',
  'fixed',
  'vary',
  'fail',
  'radio',
  'protocol',
];

/** The words that start a statement between an agent's braces. */
export const MEMBER_WORDS: readonly string[] = [...SHAPE_WORDS, 'use', 'default'];

export type Keyword = (typeof RESERVED_WORDS)[number];

const BY_SPELLING = new Map<string, Keyword>(RESERVED_WORDS.map((keyword) => [keyword, keyword]));

/** The reserved word that this spells, in any case. */
export function keywordOf(word: string): Keyword | undefined {
  return BY_SPELLING.get(word.toLowerCase());
}

export function isShapeWord(word: string | undefined): word is ShapeKind {
  return word !== undefined && Object.hasOwn(SHAPES, word);
}

export const AREA_WORDS = ['rect', 'polygon'] as const;
export const OBJECTIVE_WORDS = Object.keys(OBJECTIVE_TRAITS) as readonly ObjectiveKind[];
export const OVERLAP_WORDS = OVERLAP_RULES;
export const VARIED_QUANTITIES = ['position', 'bearing', 'radius', 'weight'] as const;
export const FAILING_PARTS = ['agents', 'links'] as const;

export type VariedQuantity = (typeof VARIED_QUANTITIES)[number];

/** Whether it varies by a factor, so that its deviation is a share. */
export function isRelative(quantity: VariedQuantity): boolean {
  return quantity === 'radius' || quantity === 'weight';
}
