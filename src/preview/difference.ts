import { applyEdits, smallestEdit } from '../language/edits/text-edit.js';
import type { Snapshot, SnapshotDifference } from './to-page.js';

/** Undefined if nothing differs. Unchanged parts are the same objects, so nothing is compared deeply. */
export function differenceOf(sent: Snapshot | undefined, snapshot: Snapshot): SnapshotDifference | undefined {
  const parts = (Object.keys(snapshot) as (keyof Snapshot)[]).filter(
    (part) => snapshot[part] !== sent?.[part],
  );
  if (parts.length === 0) return undefined;
  // A large plan is megabytes, of which a keystroke changes a few bytes.
  const contentsEdit =
    sent && parts.includes('contents') ? smallestEdit(sent.contents, snapshot.contents) : undefined;
  const wholeParts = parts.filter((part) => part !== 'contents' || !contentsEdit);
  const changed = Object.fromEntries(wholeParts.map((part) => [part, snapshot[part]]));
  const cleared = parts.filter((part) => snapshot[part] === undefined);
  return { type: 'snapshot', changed, cleared, contentsEdit };
}

/** Undefined for a page that has just loaded, and gets a difference that was meant for the one before it. */
export function withDifference(
  before: Snapshot | undefined,
  { changed, cleared, contentsEdit }: SnapshotDifference,
): Snapshot | undefined {
  const contents =
    before && contentsEdit
      ? applyEdits(before.contents, [contentsEdit])
      : (changed.contents ?? before?.contents);
  if (contents === undefined) return undefined;
  const absent = Object.fromEntries(cleared.map((part) => [part, undefined]));
  return { ...before, ...absent, ...changed, contents } as Snapshot;
}
