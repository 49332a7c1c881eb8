import type { Namespace } from '../language/diagnostics.js';
import {
  AREA_WORDS,
  FAILING_PARTS,
  isShapeWord,
  MEMBER_WORDS,
  OBJECTIVE_WORDS,
  OVERLAP_WORDS,
} from '../language/keywords.js';
import { SHAPE_WORDS, STATEMENT_WORDS, VARIED_QUANTITIES } from '../language/keywords.js';
import { startsLink } from '../language/parse/cursor.js';
import type { TokenKind } from '../language/parse/scanner.js';
import type { Span } from '../language/syntax.js';
import { RADIO_TERMS } from '../model/radio.js';
import { LENGTH_UNITS } from '../model/units.js';
import { PROTOCOL_KINDS } from '../model/protocol.js';
import { SHAPES, type ShapeKind } from '../shapes/table.js';

export interface Token extends Span {
  readonly kind: TokenKind;
  readonly value: string;
}

/** What may come next in a statement. */
export interface Expectation {
  readonly keywords?: readonly string[];
  readonly names?: Namespace;
  /** Whether a strategy of the agent around the cursor comes next. */
  readonly ownStrategy?: boolean;
  /** The tokens among which are the names that the list has already. */
  readonly listed?: readonly Token[];
}

const AT_TOP: Expectation = {
  keywords: STATEMENT_WORDS.filter((word) => word !== 'use' && word !== 'default'),
  names: 'agent',
};
const IN_AGENT: Expectation = { keywords: MEMBER_WORDS };

/** By the statement's first word, and then by what stands before the cursor: nothing, one word or a point. */
const KEYWORDS_AFTER: Readonly<Record<string, readonly string[] | undefined>> = {
  'region ': AREA_WORDS,
  'region )': ['walled'],
  'obstacle ': AREA_WORDS,
  'obstacle )': ['hole', 'loss'],
  'wall )': ['loss'],
  'zone ': AREA_WORDS,
  'zone word': AREA_WORDS,
  'zone )': ['weight'],
  'image word': ['rect'],
  'objective ': OBJECTIVE_WORDS,
  'unit ': LENGTH_UNITS,
  'unit word': ['drawing'],
  'overlap ': OVERLAP_WORDS,
  'protocol ': PROTOCOL_KINDS,
  'vary ': VARIED_QUANTITIES,
  'fail ': FAILING_PARTS,
  'fixed ': SHAPE_WORDS,
  'agent word': ['at'],
  'agent )': ['facing'],
  'target word': ['at', 'weight'],
  'target )': ['weight'],
};

/** `tokens` are those of the statement before the cursor. */
export function expectationAfter(tokens: readonly Token[], inAgent: boolean): Expectation {
  if (tokens.length === 0) return inAgent ? IN_AGENT : AT_TOP;
  const [first, ...rest] = tokens;
  const isKeyword = first.kind === 'keyword' || rest.length === 0 || !startsLink(rest[0].kind);
  const word = isKeyword ? wordOf(first) : '';
  const last = rest.at(-1);

  if (word === 'fixed' && rest.length > 0) return expectationAfter(rest, inAgent);
  if (isShapeWord(word)) return inStrategy(word, rest.slice(1), rest.length > 0);
  if (word === 'use') return !last || last.kind === ',' ? { names: 'strategy', listed: rest } : {};
  if (word === 'require') return inRequirement(rest);
  if (word === 'default') return { ownStrategy: rest.length === 0 };
  if (word === 'radio') return inRadio(rest);
  if (word === 'unit' && last && wordOf(last) === 'drawing') return { keywords: LENGTH_UNITS };
  if (word === 'clique') return amongLinks(rest, true);
  if (!STATEMENT_WORDS.includes(word)) {
    return amongLinks(
      tokens,
      rest.some(({ kind }) => kind === '->'),
    );
  }

  const before = last && isName(last) && rest.length === 1 ? 'word' : (last?.kind ?? '');
  return before === 'word' && rest.length > 1 ? {} : { keywords: KEYWORDS_AFTER[`${word} ${before}`] };
}

export function isName({ kind }: Token): boolean {
  return kind === 'word' || kind === 'string';
}

/** `rest` are the tokens after `require`. */
function inRequirement(rest: readonly Token[]): Expectation {
  if (rest.length === 0) return { keywords: ['guarantee', 'local', 'coverage', 'unseen'] };
  const [kind, ...clauses] = rest.map(wordOf);
  if (clauses.length === 0 && kind === 'local') return { keywords: ['guarantee'] };
  if (clauses.length === 0) return kind === 'unseen' ? { names: 'zone' } : {};
  if (kind !== 'coverage') return {};
  if (!clauses.includes('in')) return { keywords: ['in'] };
  return clauses.indexOf('in') === clauses.length - 1 ? { names: 'zone' } : {};
}

/** `rest` are the tokens after `radio`. */
function inRadio(rest: readonly Token[]): Expectation {
  if (rest.length === 0) return { keywords: ['range'], names: 'agent' };
  if (rest.some(({ kind }) => kind === '->')) return amongLinks(rest, true);
  const words = rest.map(wordOf);
  const wantsValue = rest.length % 2 === 1;
  return wantsValue ? {} : { keywords: RADIO_TERMS.filter((term) => !words.includes(term)) };
}

function amongLinks(tokens: readonly Token[], mayEnd: boolean): Expectation {
  const wantsName = (token: Token | undefined): boolean => !token || startsLink(token.kind);
  if (wantsName(tokens.at(-1))) return { names: 'agent', listed: tokens };
  return mayEnd && wantsName(tokens.at(-2)) && !tokens.some(({ kind }) => kind === '%')
    ? { keywords: ['fails'] }
    : {};
}

/** `clauses` are the tokens after the strategy's name. */
function inStrategy(kind: ShapeKind, clauses: readonly Token[], hasName: boolean): Expectation {
  const last = clauses.at(-1);
  const isInBrackets = clauses.findLast((token) => token.kind === '(' || token.kind === ')')?.kind === '(';
  if (!hasName || isInBrackets) return {};
  const { placement, dimensions } = SHAPES[kind];
  const words = clauses.map(wordOf);
  if (placement === 'list' && (last?.kind === ',' || words.at(-1) === 'covers')) {
    return { names: 'target', listed: clauses };
  }

  const needed = placement === 'list' ? ['covers'] : dimensions.map(({ word }) => word);
  const wantsValue = [...needed, 'at', 'facing', 'strength', 'to'].includes(words.at(-1) ?? '');
  if (wantsValue) return {};
  const missing = needed.find((word) => !words.includes(word));
  if (missing && placement === 'center' && !last) return { keywords: ['at', missing] };
  if (missing) return { keywords: last?.kind === ')' ? [missing, 'facing'] : [missing] };
  if (!words.includes('strength')) return { keywords: ['strength'] };
  return placement === 'center' && !words.includes('to') ? { keywords: ['to'] } : {};
}

function wordOf({ kind, value }: Token): string {
  return kind === 'keyword' || kind === 'word' ? value.toLowerCase() : '';
}
