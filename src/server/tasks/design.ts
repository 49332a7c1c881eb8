import type { DesignGoal } from '../../design/results.js';
import { arrangeNotes, compareDesign } from '../../design/wording.js';
import { writeDesign } from '../../language/edits/design.js';
import { applyEdits, editBetween, type TextEdit } from '../../language/edits/text-edit.js';
import { type TaskContext, validText } from './task.js';

interface LinkProposal {
  /** Of the text that `edit` is for. */
  readonly version: number;
  /** Absent if the links stay as they are. */
  readonly edit?: TextEdit;
  /** What to say before the figures. */
  readonly lead: readonly string[];
  /** Each figure before and after. */
  readonly figures: readonly string[];
  readonly notes: readonly string[];
}

export async function proposeLinks(
  { uri, goal }: { uri: string; goal: DesignGoal },
  context: TaskContext,
): Promise<LinkProposal> {
  const { pool, signal, report } = context;
  const { revision, network } = validText(context, uri);
  const { document, version } = revision;
  const design = await pool.run(
    'design',
    { network, goal },
    { signal, onProgress: ({ done, total }) => report({ share: done / total }) },
  );
  const figures = compareDesign(design).map(
    ({ label, before, after }) => `${label}: ${before === after ? after : `${before} → ${after}`}`,
  );
  const text = applyEdits(document.text, writeDesign(document, design));
  const { lead, rest } = arrangeNotes(design);
  if (text === document.text) {
    return { version, lead, figures, notes: ['The links stay as they are.', ...rest] };
  }
  return { version, edit: editBetween(document.text, text), lead, figures, notes: rest };
}
