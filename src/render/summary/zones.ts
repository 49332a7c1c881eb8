import { judgeCoverage } from '../../coverage/requirements.js';
import { formatAmount, formatTally, zoneName } from '../../coverage/wording.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import { type Child, classes, element } from '../drawing/markup.js';
import type { Scene } from '../scene.js';

const MOST_ROWS = 300;

/** The verdicts on the requirements on coverage, and each named zone's share. */
export function renderZoneShares({ field, seen }: Scene): Child {
  if (!seen) return undefined;
  const verdicts = judgeCoverage(field, seen).map(({ isMet, message }) =>
    element('p', { class: classes('verdict', isMet ? 'met' : 'impossible') }, message),
  );
  if (seen.zones.length === 0) return verdicts;

  const number = { class: 'number' };
  const headings = [
    element('th', {}, 'Zone'),
    element('th', number, OBJECTIVE_TRAITS[field.objective].scoresGround ? 'Area' : 'Weight'),
    element('th', number, 'Covered'),
  ];
  const rows = seen.zones
    .slice(0, MOST_ROWS)
    .map((tally) =>
      element(
        'tr',
        {},
        element('td', {}, zoneName(field, tally.zone)),
        element('td', number, formatAmount(tally.total, field)),
        element('td', number, formatTally(tally)),
      ),
    );
  const head = element('thead', {}, element('tr', {}, headings));
  return [verdicts, element('table', { class: 'listing zones' }, head, element('tbody', {}, rows))];
}
