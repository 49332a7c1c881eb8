import { formatList } from '../../text/lists.js';
import { formatCount } from '../../text/numbers.js';

const LONGEST_EXCERPT = 60;
const MOST_LISTED = 15;
const PRINTABLE_ASCII = /^[ -~]*$/;

/** A name as the language can hold it: on one line, with plain spaces and composed accents. */
export function cleanName(text: string): string {
  if (PRINTABLE_ASCII.test(text)) return text.trim();
  return text
    .replace(/[\p{Cc}\p{Z}\uFEFF]/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** A user's text in a message: quoted, and cut short if it is long. */
export function excerpt(text: string): string {
  return text.length > LONGEST_EXCERPT ? `"${text.slice(0, LONGEST_EXCERPT)}…"` : `"${text}"`;
}

export function excerpts(texts: Iterable<string>): string {
  return formatList(Array.from(texts, excerpt), MOST_LISTED);
}

/** Numbers each name that an earlier one in its scope has taken: "Depot", "Depot (2)". */
export function distinctNames(
  names: readonly string[],
  notes: string[],
  scopeOf: (index: number) => string | undefined = () => undefined,
): string[] {
  const written = new Set(names);
  const lastNumbers = new Map<string, number>();
  const distinct = names.map((name, index) => {
    const key = `${scopeOf(index) ?? ''}\n${name}`;
    let number = (lastNumbers.get(key) ?? 0) + 1;
    while (number > 1 && written.has(`${name} (${number})`)) number++;
    lastNumbers.set(key, number);
    return number === 1 ? name : `${name} (${number})`;
  });

  const numbered = distinct.filter((name, index) => name !== names[index]);
  if (numbered.length > 0) {
    notes.push(`Numbered ${formatCount(numbered.length, 'repeated name')}, such as ${excerpt(numbered[0])}.`);
  }
  return distinct;
}
