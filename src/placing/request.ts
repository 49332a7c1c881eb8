import { FULL_TURN } from '../geometry/bearings.js';
import { badArgument, isRecord } from '../model/arguments.js';
import { InputError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';

export const MOUNT_KINDS = ['walls', 'corners', 'anywhere'] as const;
export const MOST_BEARINGS = 360;
/** The time that the command and the editor give a search, unless told otherwise. */
export const PLACING_SECONDS = 60;

export type MountKind = (typeof MOUNT_KINDS)[number];

/** What to place, where, and to what end. It has either `cover` or `count`. */
export interface PlacingRequest {
  /** The fewest sensors that cover this share of the plain ground, or of the targets' weight. */
  readonly cover?: number;
  /** The most coverage, with zones' weights, from this many sensors. */
  readonly count?: number;
  /** Without one, each new agent uses one of the file's shared strategies. */
  readonly radius?: number;
  /** In degrees. Without one, the sensors are disks. */
  readonly angle?: number;
  /** Gives each agent this many views, with the chosen one as its default. */
  readonly bearings?: number;
  /** `walls` if absent. */
  readonly mount?: MountKind;
}

export function checkRequest(request: PlacingRequest): void {
  if (!isRecord(request as unknown)) throw badArgument('The request', 'an object', request);
  const { cover, count, radius, angle, bearings, mount } = request;
  checkNumber(cover, 'The share to cover', 'from 0 to 1', (value) => value >= 0 && value <= 1);
  checkWhole(count, 'The count', LIMITS.agents);
  checkNumber(radius, 'The radius', 'above 0', (value) => value > 0);
  checkNumber(angle, 'The angle', 'above 0, and up to 360', (value) => value > 0 && value <= FULL_TURN);
  checkWhole(bearings, 'The number of bearings', MOST_BEARINGS);
  if (mount !== undefined && !MOUNT_KINDS.includes(mount)) {
    throw badArgument('The mount', `one of ${MOUNT_KINDS.join(', ')}`, mount);
  }
  const conflict = conflictIn(request);
  if (conflict) throw new InputError('bad-argument', conflict);
}

/** Why these parts do not go together, if they do not. `nameOf` spells a part as the caller knows it. */
export function conflictIn(
  request: PlacingRequest,
  nameOf = (part: keyof PlacingRequest): string => `'${part}'`,
): string | undefined {
  const has = (part: keyof PlacingRequest): boolean => request[part] !== undefined;
  if (has('cover') === has('count')) return `Give either ${nameOf('cover')} or ${nameOf('count')}.`;
  const needs = [
    ['angle', 'radius'],
    ['mount', 'radius'],
    ['bearings', 'angle'],
  ] as const;
  const unmet = needs.find(([part, needed]) => has(part) && !has(needed));
  return unmet && `${nameOf(unmet[0])} needs ${nameOf(unmet[1])}.`;
}

function checkWhole(value: number | undefined, subject: string, most: number): void {
  const holds = (number: number): boolean => Number.isInteger(number) && number >= 1 && number <= most;
  checkNumber(value, subject, `a whole number from 1 to ${most}`, holds);
}

function checkNumber(
  value: number | undefined,
  subject: string,
  expected: string,
  holds: (value: number) => boolean,
): void {
  if (value !== undefined && !(Number.isFinite(value) && holds(value))) {
    throw badArgument(subject, expected, value);
  }
}
