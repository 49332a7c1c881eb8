import { applyEdits, smallestEdit } from '../language/edits/text-edit.js';
import type { Snapshot, SnapshotDifference } from './to-page.js';

/** Undefined if nothing differs. Unchanged parts are the same objects, so nothing is compared deeply. */
export function differenceOf(sent: Snapshot | undefined, snapshot: Snapshot): SnapshotDifference | undefined {
  const parts = (Object.keys(snapshot) as (keyof Snapshot)[]).filter(
    (part) => snapshot[part] !== sent?.[part],
  );
  if (parts.length === 0) return undefined;
  // A large site is megabytes, of which a keystroke changes a few bytes.
  const siteEdit = sent && parts.includes('site') ? smallestEdit(sent.site, snapshot.site) : undefined;
  const wholeParts = parts.filter((part) => part !== 'site' || !siteEdit);
  const changed = Object.fromEntries(wholeParts.map((part) => [part, snapshot[part]]));
  const cleared = parts.filter((part) => snapshot[part] === undefined);
  return { type: 'snapshot', changed, cleared, siteEdit };
}

/** Undefined for a page that has just loaded, and gets a difference that was meant for the one before it. */
export function withDifference(
  before: Snapshot | undefined,
  { changed, cleared, siteEdit }: SnapshotDifference,
): Snapshot | undefined {
  const site = before && siteEdit ? applyEdits(before.site, [siteEdit]) : (changed.site ?? before?.site);
  if (site === undefined) return undefined;
  const absent = Object.fromEntries(cleared.map((part) => [part, undefined]));
  return { ...before, ...absent, ...changed, site } as Snapshot;
}
