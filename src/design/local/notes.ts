import { formatRequired } from '../../bounds/requirement.js';
import { describeLocalPromise } from '../../local/wording.js';
import { formatCount } from '../../text/numbers.js';
import type { Budget } from '../budget/budget.js';
import { unspentNotes } from '../notes.js';
import type { DesignSummary } from '../results.js';
import type { LocalDesigner } from './designer.js';

export function leastBlindNotes(
  after: DesignSummary,
  budget: Budget | undefined,
  designer: LocalDesigner | undefined,
  isOptimal: boolean,
): string[] {
  return [
    describeLocalPromise(after.localGuarantee ?? after.guarantee.lower),
    ...(isOptimal
      ? ['No links within the budget leave fewer unlinked rivals at the most crowded place.']
      : []),
    ...(after.links > 0 ? countNotes(designer) : []),
    ...unspentNotes(after, budget),
  ];
}

export function localReachNotes(
  added: number,
  required: number,
  existing: boolean,
  designer: LocalDesigner | undefined,
): string[] {
  const goal = `a local guarantee of ${formatRequired(required)}`;
  if (added === 0) {
    return [existing ? `It takes no links to certify ${goal}.` : `The links already certify ${goal}.`];
  }
  return [
    `${existing ? 'Keeping' : 'Adding'} ${formatCount(added, 'link')} certifies ${goal}.`,
    ...countNotes(designer),
  ];
}

function countNotes(designer: LocalDesigner | undefined): string[] {
  if (!designer) return [];
  if (designer.isLeast) return ['That number of links is proved to be the least for this certificate.'];
  if (designer.isExact) return ['Fewer links may do: the search could not prove that these are the fewest.'];
  return [
    'The places are too many to list, so agents that come close count as rivals, and fewer links may do.',
  ];
}
