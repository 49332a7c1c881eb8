import { levelsUnder } from '../coverage/targets.js';
import { formatPlace } from '../coverage/wording.js';
import { InputError } from '../model/errors.js';
import { showName } from '../model/names.js';
import type { Strategy } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { formatArea } from '../model/units.js';
import { formatList } from '../text/lists.js';
import { formatCount, formatPercent } from '../text/numbers.js';
import type { Aim, Measure } from './aims.js';
import type { Candidate } from './supply.js';
import { unseenIn } from './witnesses.js';

const MOST_NAMED = { pieces: 3, targets: 8 };

/** `all` see as much as all candidates together, which is `value`. */
export function unreachableError(
  { measure, share }: Aim,
  all: readonly Candidate[],
  value: number,
): InputError {
  const { field, zone, total } = measure;
  const { whole, scoresGround } = OBJECTIVE_TRAITS[field.objective];
  const active = [...measure.existing, ...all.map(({ strategy }) => strategy)];
  const missed = scoresGround ? describePieces(measure, active) : describeTargets(measure, active);
  const hasPrivateZone = field.coverageRequirements?.some(({ kind }) => kind === 'unseen');
  const sentences = [
    `${Number((100 * share).toPrecision(6))}% of ${zone?.name ?? whole} cannot be covered:`,
    `${formatPercent(value / total, 'down')} can be reached.`,
    missed ? `No mount sees ${missed}.` : 'All of it is in sight, but not at full strength.',
    hasPrivateZone && 'Views into a zone that must stay unseen are left out.',
  ];
  return new InputError('coverage-unreachable', sentences.filter(Boolean).join(' '));
}

function describePieces(measure: Measure, active: readonly Strategy[]): string {
  const pieces = unseenIn(measure, active);
  const named = pieces
    .slice(0, MOST_NAMED.pieces)
    .map((piece) => `an area of ${formatArea(piece.area, measure.field)} around ${formatPlace(piece)}`);
  const rest = pieces.length - named.length;
  return formatList(rest > 0 ? [...named, formatCount(rest, 'smaller piece')] : named);
}

function describeTargets({ field }: Measure, active: readonly Strategy[]): string {
  const levels = levelsUnder(field, active);
  const missed = field.targets.filter(({ weight }, at) => weight > 0 && levels[at] === 0);
  const names = missed.sort((a, b) => b.weight - a.weight).map(({ name }) => showName(name));
  return formatList(names, MOST_NAMED.targets);
}
