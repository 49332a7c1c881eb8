import type { DesignBudget, DesignGoal } from '../../design/results.js';
import { readShare } from '../../language/parse/values.js';
import type { FileFacts } from '../../server/tasks/tasks.js';
import { formatRatio } from '../../text/numbers.js';
import { checkedFile, type CommandContext, runWithProgress } from './context.js';
import { askOptionalNumber, askText, confirm, pick } from './prompts.js';

const TITLE = 'Design links';

const GOALS = [
  {
    goal: 'expected',
    label: 'Most coverage, in the mean',
    detail:
      'New links within a budget, which hold up when positions vary, links fail and ties fall at random',
  },
  {
    goal: 'local',
    label: 'Best local guarantee',
    detail: 'New links within a budget, for the best worst case of these strategies under any weights',
  },
  {
    goal: 'guarantee',
    label: 'Best guarantee',
    detail: 'New links within a budget, for the best worst case of any objective',
  },
  {
    goal: 'reach-local',
    label: 'Reach a local guarantee',
    detail: 'Keep the links, and add as few as it takes for these strategies',
  },
  {
    goal: 'reach',
    label: 'Reach a guarantee',
    detail: 'Keep the links, and add as few as it takes for any objective',
  },
  {
    goal: 'coverage',
    label: 'Most coverage of this exact file',
    detail: 'New links within a budget, which may lean on how its ties fall',
  },
  { goal: 'prune', label: 'Prune', detail: 'Remove links while every pick stays the same' },
] as const;

const NUMERIC_BUDGETS = [
  { key: 'rounds', label: 'Rounds', kind: 'count', meaning: 'the most rounds: agents on the longest path' },
  { key: 'inDegree', label: 'In-degree', kind: 'whole', meaning: 'the most agents that any one agent sees' },
  { key: 'range', label: 'Range', kind: 'positive', meaning: 'the longest distance that a link may span' },
] as const;

/** With a goal, as a key binding may give one, it asks nothing. */
export async function chooseLinks(context: CommandContext, named: unknown, given?: unknown): Promise<void> {
  const file = await checkedFile(context, named);
  const { uri } = file;
  const goal = isGoal(given) ? given : await askGoal(file);
  const { version, edit, figures, notes } = await runWithProgress(context, 'Designing links', 'design', {
    uri,
    goal,
  });
  if (!edit) return context.notifier.inform(notes.join(' '));

  if (goal !== given) {
    await confirm('Apply this design?', 'Apply', [figures.join('\n'), ...notes].join('\n\n'));
  }
  await context.server.task('edit', { uri, version, edit });
  if (goal === given) context.notifier.inform(`${figures.join('. ')}.`);
}

function isGoal(value: unknown): value is DesignGoal {
  return GOALS.some(({ goal }) => goal === (value as DesignGoal | undefined)?.kind);
}

async function askGoal(file: FileFacts): Promise<DesignGoal> {
  const offered = GOALS.filter(({ goal }) => file.hasStrategies || goal === 'guarantee' || goal === 'reach');
  const { goal: kind } = await pick(TITLE, offered, 'What should the links be chosen for?');
  if (kind === 'prune') return { kind };
  if (kind === 'reach' || kind === 'reach-local') {
    const local = kind === 'reach-local';
    const guarantee = await askGuarantee(local ? file.requiredLocalGuarantee : file.requiredGuarantee);
    return { kind: 'reach', guarantee, local, ...(await askOtherBudgets(file)) };
  }
  const links = await askOptionalNumber(TITLE, { name: 'links', kind: 'whole', meaning: 'the most links' });
  return { kind, links, ...(await askOtherBudgets(file)) };
}

async function askGuarantee(required: number | undefined): Promise<number> {
  const rule = 'The guarantee to reach, such as 1/3, 0.33 or 33%.';
  const proposed = required === undefined ? '' : formatRatio(required);
  const text = await askText(TITLE, rule, proposed, (typed) =>
    readShare(typed) === undefined ? rule : undefined,
  );
  return readShare(text) ?? 0;
}

/** Lists them, so that going on without any takes one keystroke. */
async function askOtherBudgets({ hasPositions, hasLinks }: FileFacts): Promise<DesignBudget> {
  let budget: DesignBudget = {};
  for (;;) {
    const numbers = NUMERIC_BUDGETS.filter(({ key }) => key !== 'range' || hasPositions).map((wanted) => ({
      label: `${wanted.label}: ${budget[wanted.key] ?? 'any'}`,
      description: wanted.meaning,
      wanted,
    }));
    const existing = {
      label: `Choose among: ${budget.existing ? 'the file’s links' : 'all pairs'}`,
      description: 'whether only links that the file has may be used',
      wanted: undefined,
    };
    const start = { label: '$(play) Design', wanted: undefined };
    const choice = await pick(
      TITLE,
      [start, ...numbers, ...(hasLinks ? [existing] : [])],
      'Choose a budget to set it',
    );
    const { wanted } = choice;
    if (choice === start) return budget;
    budget = wanted
      ? {
          ...budget,
          [wanted.key]: await askOptionalNumber(TITLE, { ...wanted, name: wanted.label.toLowerCase() }),
        }
      : { ...budget, existing: !budget.existing };
  }
}
