import type { Field, Point } from '../model/network.js';
import { hasDefaults, runSubjectOf, runTitleOf } from '../model/protocol.js';
import { sensorOf } from '../shapes/table.js';
import { formatList } from '../text/lists.js';
import { formatInteger, formatPercent, formatRatio } from '../text/numbers.js';
import { type BlindRivals, type LocalGuarantee, promiseFor, type RivalPlace } from './report.js';

/** The three shares of the optimum that greedy is proved to get, from the widest claim to the narrowest. */
export const FIGURES = {
  any: { label: 'Any objective', scope: 'on these links' },
  local: { label: 'These strategies', scope: 'under any weights' },
  file: { label: 'This file', scope: 'exactly as written' },
} as const;

export type FigureKind = keyof typeof FIGURES;

/** A point is shown to this many digits beyond the first of the smallest radius. */
const DIGITS_WITHIN_RADIUS = 3;

/** A row for each share that is known: ["Any objective, on these links", "at least 1/28 (3.57%)"]. */
export function figureRows(
  shares: Partial<Record<FigureKind, number | null>>,
): [title: string, share: string][] {
  return (Object.keys(FIGURES) as FigureKind[]).flatMap((kind) => {
    const share = shares[kind] ?? undefined;
    const { label, scope } = FIGURES[kind];
    return share === undefined ? [] : [[`${label}, ${scope}`, `at least ${formatShare(kind, share)}`]];
  });
}

/** What stands above the titles of those rows. */
export function figuresTitleOf(field: Field): string {
  return `${runTitleOf(field)}${hasDefaults(field) ? ', for' : ' with'}`;
}

/** A promise as "1/4 (25%)", and the share of one file, which is no simple fraction, as "87.2%". */
function formatShare(kind: FigureKind, share: number): string {
  const percent = formatPercent(share, 'down');
  const ratio = formatRatio(share, 'down');
  return kind !== 'file' && ratio.includes('/') ? `${ratio} (${percent})` : percent;
}

/** The promise, and what it rests on. Plain text, which may hold names. */
export function describeLocalGuarantee(local: LocalGuarantee, field: Field): string {
  const { lower, blind } = local;
  if (blind.upper === 0) return 'No strategy covers any place, so greedy has nothing to lose.';
  const promise = describeLocalPromise(lower, runSubjectOf(field));
  const reason =
    lower > promiseFor(blind.upper) ? 'That is the guarantee for any objective.' : reasonFor(blind.upper);
  return [promise, reason, describeBlindRivals(local, field)].filter(Boolean).join(' ');
}

export function describeLocalPromise(lower: number, subject = 'greedy'): string {
  const share = lower >= 1 ? 'reaches' : `gets at least ${formatRatio(lower, 'down')} of`;
  return `With these strategies ${subject} ${share} the optimum, whatever the weights and ties.`;
}

/** "Agents a, b and c can all cover the point (3.5, 2), and no link joins them." Nothing for fewer than two. */
export function describeBlindRivals(rivals: BlindRivals, field: Field): string | undefined {
  const { agents } = rivals;
  if (agents.length < 2) return undefined;
  const names = formatList(agents.map((agent) => field.agents[agent].name));
  const all = agents.length === 2 ? 'both' : 'all';
  return `Agents ${names} can ${all} cover ${describePlace(rivals, field)}, and no link joins them.`;
}

/** "target vault" or "the point (3.5, 2)". */
export function describePlace({ at, target }: RivalPlace, field: Field): string {
  if (target !== undefined) return `target ${field.targets[target].name}`;
  return at ? `the point ${formatPoint(at, field)}` : 'one place';
}

function reasonFor(blind: number): string {
  if (blind === 1) return 'Any two agents that can cover the same place are linked.';
  return `At most ${formatInteger(blind)} agents that can cover one place are all unlinked.`;
}

function formatPoint({ x, y }: Point, { strategies }: Field): string {
  const radius = strategies.reduce(
    (least, each) => Math.min(least, sensorOf(each)?.radius ?? least),
    Infinity,
  );
  const decimals = Math.min(Math.max(DIGITS_WITHIN_RADIUS - Math.floor(Math.log10(radius)), 0), 100);
  return `(${Number(x.toFixed(decimals))}, ${Number(y.toFixed(decimals))})`;
}
