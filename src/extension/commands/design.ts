import type { DesignBudget, DesignGoal } from '../../design/results.js';
import { editBetween } from '../../language/edits/text-edit.js';
import { readShare } from '../../language/parse-values.js';
import { type Field, hasStrategies } from '../../model/network.js';
import { formatRatio } from '../../text/numbers.js';
import { applyToRevision } from '../convert.js';
import { type CommandContext, runWithProgress, subjectFor } from './context.js';
import { askOptionalNumber, askText, confirm, pick } from './prompts.js';

const TITLE = 'Design links';

const GOALS = [
  {
    goal: 'coverage',
    label: 'Most coverage',
    detail: 'New links within a budget, tuned to this file’s geometry',
  },
  {
    goal: 'guarantee',
    label: 'Best guarantee',
    detail: 'New links within a budget, for the best worst case',
  },
  { goal: 'reach', label: 'Reach a guarantee', detail: 'Keep the links, and add as few as it takes' },
  { goal: 'prune', label: 'Prune', detail: 'Remove links while every pick stays the same' },
] as const;

/** With a goal, as the quick fix gives one, it asks nothing. */
export async function designLinks(context: CommandContext, uri: unknown, given?: unknown): Promise<void> {
  const { document, revision } = await subjectFor(context, uri);
  const { text, field } = revision.document;
  const goal = isGoal(given) ? given : await askGoal(field);
  const proposal = await runWithProgress(
    context,
    'Designing links',
    'design',
    { text, goal },
    ({ done, total }) => ({ share: done / total }),
  );
  if (proposal.text === text) {
    return context.notifier.inform(['The links stay as they are.', ...proposal.notes].join(' '));
  }

  const figures = proposal.figures.map(({ label, before, after }) => `${label}: ${before} → ${after}`);
  if (goal !== given) {
    await confirm('Apply this design?', 'Apply', [figures.join('\n'), ...proposal.notes].join('\n\n'));
  }
  await applyToRevision(document, revision, [editBetween(text, proposal.text)]);
  if (goal === given) context.notifier.inform(`${figures.join('. ')}.`);
}

function isGoal(value: unknown): value is DesignGoal {
  return GOALS.some(({ goal }) => goal === (value as DesignGoal | undefined)?.kind);
}

async function askGoal(field: Field): Promise<DesignGoal> {
  const offered = GOALS.filter(
    ({ goal }) => hasStrategies(field) || goal === 'guarantee' || goal === 'reach',
  );
  const { goal: kind } = await pick(TITLE, offered, 'What should the links be chosen for?');
  if (kind === 'prune') return { kind };
  if (kind === 'reach') return { kind, guarantee: await askGuarantee(field), ...(await askRange(field)) };

  const links = await askOptionalNumber(TITLE, { name: 'links', kind: 'whole', meaning: 'the most links' });
  const rounds = await askOptionalNumber(TITLE, {
    name: 'rounds',
    kind: 'count',
    meaning: 'the most rounds: agents on the longest path',
  });
  return { kind, links, rounds, ...(await askRange(field)) };
}

async function askGuarantee({ requiredGuarantee }: Field): Promise<number> {
  const rule = 'The guarantee to reach, such as 1/3, 0.33 or 33%.';
  const proposed = requiredGuarantee === undefined ? '' : formatRatio(requiredGuarantee);
  const text = await askText(TITLE, rule, proposed, (typed) =>
    readShare(typed) === undefined ? rule : undefined,
  );
  return readShare(text) ?? 0;
}

async function askRange({ agents }: Field): Promise<DesignBudget> {
  if (!agents.some((agent) => agent.position)) return {};
  return {
    range: await askOptionalNumber(TITLE, {
      name: 'range',
      kind: 'positive',
      meaning: 'the longest distance that a link may span',
    }),
  };
}
