import { unitCalled, type Unit } from './units.js';

const LONGEST_HEADER = 200;
/** Words that add nothing to a header: `Source node ID` is `source`. */
const FILLER = /^(id|node|wgs84|in)$/;
/** Units only at the end of a header, since `min_distance` is no time. */
const AMBIGUOUS_UNIT =
  /^(in|s|h|m|min|ms|nm|um|sec|second|pt|points|rad|dd|day|chain|yard|foot|rod|links|blocks|cells|steps|tiles|dam|hm)$/;
const TWO_WORD_UNIT = /\b(us survey|us|survey) (ft|feet|foot)\b|\b(ft|feet|foot) us\b|\bnautical miles?\b/g;
const ARC_MARK = /(lat(?:itude)?|long?(?:itude)?)[\s_(]*(''|['′’"″”])/gi;
const GLUED_UNIT =
  /\b([xy]\d?|dist|distance|radius|range|time)(km|mm|cm|ft|m|miles|px|(?<=[tes])(?:min|sec))\b/g;
/** What brackets hold that is no unit. */
const REMARK =
  /\b(wgs|utm|epsg|nad|etrs|osgb|crs|srid|zone|local|grid|projected|approx|optional|required|est|mean|avg|average|max|total|road|network|driving|walking|east|north|lon|lat|coord|decimal)|^([xyz]|\d{4})$/;

export interface Header {
  /** In lower case, without accents. */
  readonly words: readonly string[];
  /** Without its unit and filler words, as `Role.headers` would list it. */
  readonly key: string;
  /** The unit that it states. What brackets hold is an unknown unit unless it is known to be a remark. */
  readonly unit?: Unit;
}

export function readHeader(header: string): Header {
  const text = header.slice(0, LONGEST_HEADER);
  const words = wordsOf(text);
  const bracket = /[([]([^()[\]]+)[)\]]\W*$/.exec(text);
  const outside = bracket && bracket.index > 0 ? wordsOf(text.slice(0, bracket.index)) : words;

  const isUnit = (word: string, place: number): boolean =>
    unitCalled(word) !== undefined &&
    !(word === 'min' && /^(x|y|lon|lat|lng)/.test(outside[0])) &&
    (!AMBIGUOUS_UNIT.test(word) || (place > 0 && place === outside.length - 1));
  const named = outside.findLast(isUnit);
  const naming = outside.length > 1 ? outside.filter((word, place) => !isUnit(word, place)) : outside;
  const key = naming.filter(
    (word, place) => place === 0 || /^\d/.test(naming[place + 1] ?? '') || !FILLER.test(word),
  );
  const stated = named === undefined ? undefined : unitCalled(named);
  const bracketed = bracket ? bracketedUnit(bracket[1]) : undefined;
  return {
    words,
    key: key.join(''),
    unit: bracketed?.measures === 'unknown' ? (stated ?? bracketed) : (bracketed ?? stated),
  };
}

function bracketedUnit(content: string): Unit | undefined {
  const words = wordsOf(content);
  const known = words.map(unitCalled).findLast((unit) => unit !== undefined);
  // "100 m" and "km/h" hold a unit that we know, but are not that unit.
  if (known && !/^[\s×x]*\d|[/²^]/.test(content)) return known;
  if (words.length === 0) {
    return { '°': unitCalled('deg'), "'": unitCalled('ft'), '"': unitCalled('in') }[content];
  }
  return REMARK.test(words.join(' ')) ? undefined : { name: content.trim(), measures: 'unknown', size: 1 };
}

function wordsOf(text: string): string[] {
  return text
    .replace(ARC_MARK, (_, axis: string, mark: string) => `${axis} ${/^['′’]$/.test(mark) ? 'min' : 'sec'}`)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(GLUED_UNIT, '$1 $2')
    .replace(TWO_WORD_UNIT, (unit) => unit.replaceAll(' ', ''))
    .split(' ')
    .filter((word) => word !== '');
}
