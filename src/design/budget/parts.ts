import { badArgument } from '../../model/arguments.js';
import { InputError } from '../../model/errors.js';
import type { DesignBudget } from '../results.js';

export interface BudgetPart {
  /** A `whole` number is 0 or more, and a `count` 1 or more. */
  readonly kind: 'whole' | 'count' | 'positive' | 'share' | 'switch';
  readonly flag: string;
  readonly help: string;
  /** Its name in a list, and what it means there. */
  readonly label: string;
  readonly meaning: string;
  /** Its name at the start of an error. */
  readonly subject: string;
  /** The editor offers it only for a file that has these. */
  readonly needs?: 'hasPositions' | 'hasLinks' | 'losesMessages';
}

/** What a user may ask of a budget. The command's flags and the editor's prompts follow from it. */
export const BUDGET_PARTS: Record<keyof DesignBudget, BudgetPart> = {
  links: {
    kind: 'whole',
    flag: '--links <count>',
    help: 'at most this many links in all',
    label: 'Links',
    meaning: 'the most links',
    subject: 'The budget of links',
  },
  rounds: {
    kind: 'count',
    flag: '--rounds <count>',
    help: 'at most this many agents on any path',
    label: 'Rounds',
    meaning: 'the most rounds: agents on the longest path',
    subject: 'The budget of rounds',
  },
  inDegree: {
    kind: 'whole',
    flag: '--in-degree <count>',
    help: 'each agent hears at most this many others',
    label: 'In-degree',
    meaning: 'the most agents that any one agent hears',
    subject: 'The in-degree',
  },
  range: {
    kind: 'positive',
    flag: '--range <distance>',
    help: 'link only agents that stand within this distance',
    label: 'Range',
    meaning: 'the longest distance that a link may span',
    subject: 'The range',
    needs: 'hasPositions',
  },
  maxLoss: {
    kind: 'share',
    flag: '--max-loss <rate>',
    help: 'make no link that loses more of its messages than this, such as 20%',
    label: 'Loss',
    meaning: 'the largest share of its messages that a link may lose, such as 20%',
    subject: 'The ceiling on loss',
    needs: 'losesMessages',
  },
  existing: {
    kind: 'switch',
    flag: '--existing',
    help: "choose only among the file's own links",
    label: 'Choose among',
    meaning: 'whether only links that the file has may be used',
    subject: '"existing"',
    needs: 'hasLinks',
  },
};

export const BUDGET_KEYS = Object.keys(BUDGET_PARTS) as (keyof DesignBudget)[];

export function checkParts(given: DesignBudget): void {
  for (const key of BUDGET_KEYS) {
    const value = given[key];
    if (value !== undefined) checkPart(BUDGET_PARTS[key], value);
  }
}

function checkPart({ kind, subject }: BudgetPart, value: number | boolean): void {
  if (kind === 'switch') {
    if (typeof value !== 'boolean') throw badArgument(subject, 'true or false', value);
    return;
  }
  if (kind === 'share') {
    if (typeof value === 'number' && value >= 0 && value <= 1) return;
    throw new InputError('bad-budget', `${subject} must be a share between 0 and 1, not ${value}.`);
  }
  const least = kind === 'count' ? 1 : 0;
  const isWhole = kind !== 'positive';
  if (Number(value) >= least && (!isWhole || Number.isInteger(value))) return;
  const rule = `${isWhole ? 'a whole number, ' : ''}${least} or more`;
  throw new InputError('bad-budget', `${subject} must be ${rule}, not ${value}.`);
}
