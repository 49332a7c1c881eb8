import { messageOf } from '../../model/errors.js';
import type { Freshness, MessageToPage, Snapshot } from '../../preview/to-page.js';
import type { Session } from '../analysis/session.js';

/** ELK lays out this many agents so soon that waiting for it beats a picture that jumps. */
const QUICK_LAYOUT_AGENTS = 200;

export interface Standing {
  readonly freshness: Freshness;
  /** There only if it is of the current text. */
  readonly snapshot?: Snapshot;
}

export function standingOf(session: Session, identity: Pick<Snapshot, 'uri' | 'title'>): Standing {
  const { current, findings, outcomes } = session;
  if (!current) return { freshness: { kind: 'updating' } };
  const { document, version } = current;
  const error = document.diagnostics.find(({ severity }) => severity === 'error');
  if (error) return outdated(`Line ${document.lines.placeOf(error.start).line}: ${error.message}`);

  const { evaluation, bounds, layout, synchronous, suggestions, curve } = outcomes;
  const failure = evaluation?.error ?? (findings.bounds ? undefined : bounds?.error);
  if (failure) return outdated(messageOf(failure));
  const awaitsLayout = layout?.isRunning && document.field.agents.length <= QUICK_LAYOUT_AGENTS;
  if (!evaluation?.value || !findings.bounds || awaitsLayout) return { freshness: { kind: 'updating' } };

  const snapshot = {
    ...identity,
    ...findings,
    version,
    text: document.text,
    bounds: findings.bounds,
    searching: findings.searching ?? false,
    layout: layout?.value,
    synchronous: synchronous?.value,
    suggestions: suggestions?.value,
    curve: curve?.value,
    charting: curve?.isRunning ?? true,
  };
  return { freshness: { kind: 'current' }, snapshot };
}

/** Undefined if nothing differs. Unchanged parts are the same objects, so nothing is compared deeply. */
export function differenceOf(sent: Snapshot | undefined, snapshot: Snapshot): MessageToPage | undefined {
  const parts = (Object.keys(snapshot) as (keyof Snapshot)[]).filter(
    (part) => snapshot[part] !== sent?.[part],
  );
  if (parts.length === 0) return undefined;
  const changed = Object.fromEntries(parts.map((part) => [part, snapshot[part]]));
  return { type: 'snapshot', changed, cleared: parts.filter((part) => snapshot[part] === undefined) };
}

function outdated(reason: string): Standing {
  return { freshness: { kind: 'outdated', reason } };
}
