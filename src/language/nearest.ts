import { distance } from 'fastest-levenshtein';
import { STATEMENT_WORDS } from './keywords.js';

const COMPARED_LENGTH = 64;
/** Enough for a typo or two in the largest file, without a stall on a file of unknown names. */
const COMPARISON_BUDGET = 400_000;

export class NameSuggester {
  private comparisons = 0;
  private readonly earlier = new Map<ReadonlyMap<string, unknown>, Map<string, string | undefined>>();

  nearest(name: string, known: ReadonlyMap<string, unknown>): string | undefined {
    const answers = this.earlier.get(known) ?? new Map<string, string | undefined>();
    this.earlier.set(known, answers);
    if (!answers.has(name) && this.comparisons < COMPARISON_BUDGET) {
      this.comparisons += known.size + 1;
      answers.set(name, nearestOf(name, known.keys())?.name);
    }
    return answers.get(name);
  }
}

export function nearestKeyword(word: string, keywords = STATEMENT_WORDS): string | undefined {
  const nearest = nearestOf(word, keywords);
  return nearest && nearest.distance <= Math.min(2, word.length / 2 - 0.5) ? nearest.name : undefined;
}

function nearestOf(
  name: string,
  candidates: Iterable<string>,
): { name: string; distance: number } | undefined {
  const wanted = comparable(name);
  let best: { name: string; distance: number } | undefined;
  for (const candidate of candidates) {
    const apart = distance(wanted, comparable(candidate));
    if (!best || apart < best.distance) best = { name: candidate, distance: apart };
  }
  return best;
}

function comparable(name: string): string {
  return name.slice(0, COMPARED_LENGTH).toLowerCase();
}
