import { InputError, messageOf } from '../../model/errors.js';
import type { Field } from '../../model/network.js';
import type { Freshness, Snapshot } from '../../preview/to-page.js';
import { hasCoverage, hasFirstGuarantees } from '../analysis/results.js';
import type { Session } from '../analysis/session.js';
import type { SlotState } from '../analysis/slot.js';
import { fileNameOf } from '../convert.js';
import { describeInputError } from '../failure.js';

/** ELK lays out this many agents so soon that waiting for it beats a picture that jumps. */
const QUICK_LAYOUT_AGENTS = 200;
const QUICK_SURVEY_BARRIERS = 2000;

interface Standing {
  readonly freshness: Freshness;
  /** There only if it is of the current text. */
  readonly snapshot?: Snapshot;
}

const UPDATING: Standing = { freshness: { kind: 'updating' } };

export function standingOf(session: Session): Standing {
  const { current, findings, states, image } = session;
  if (!current) return UPDATING;
  const { document, network, version, error } = current;
  if (!network) return outdated(error);

  const { coverage, bounds, layout, synchronous, suggestions, curve, stress, comparison } = states;
  const failure = coverage?.error ?? (findings.bounds ? undefined : bounds?.error);
  if (failure) return outdated(failure);
  const awaitsLayout = layout?.isRunning && document.field.agents.length <= QUICK_LAYOUT_AGENTS;
  const awaitsUnseen = states.seen?.isRunning && isSmall(document.field);
  if (
    !hasCoverage(states) ||
    !hasFirstGuarantees(states) ||
    !findings.bounds ||
    awaitsLayout ||
    awaitsUnseen ||
    image?.isRunning
  ) {
    return UPDATING;
  }

  const snapshot = {
    ...network,
    ...findings,
    title: fileNameOf(session.text.uri),
    version,
    image: image?.value,
    bounds: findings.bounds,
    searching: findings.searching ?? false,
    layout: layout?.value,
    synchronous: synchronous?.value,
    playback: states.playback?.value,
    playbackFailure: failureOf(states.playback),
    suggestions: suggestions?.value?.links,
    baselines: suggestions?.value?.baselines,
    curve: curve?.value,
    stressProgress: progressOf(stress),
    stressFailure: failureOf(stress),
    comparison: comparison?.value,
    comparisonProgress: progressOf(comparison),
    comparisonFailure: failureOf(comparison),
    charting: curve?.isRunning ?? true,
  };
  return { freshness: { kind: 'current' }, snapshot };
}

/** If so, its unseen ground is found too soon to be worth a picture without it. */
function isSmall({ agents, walls = [], obstacles = [] }: Field): boolean {
  return agents.length <= QUICK_LAYOUT_AGENTS && walls.length + obstacles.length <= QUICK_SURVEY_BARRIERS;
}

function progressOf(state?: SlotState<unknown>): number | undefined {
  return state?.isRunning ? (state.share ?? 0) : undefined;
}

function failureOf(state?: SlotState<unknown>): string | undefined {
  return state?.error === undefined ? undefined : messageOf(state.error);
}

function outdated(error: unknown): Standing {
  const reason = error instanceof InputError ? describeInputError(error) : messageOf(error);
  return { freshness: { kind: 'outdated', reason } };
}
