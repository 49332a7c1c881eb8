import { BUDGET_KEYS, BUDGET_PARTS } from '../../design/budget/parts.js';
import { isGoal } from '../../design/goals.js';
import type { DesignBudget, DesignGoal } from '../../design/results.js';
import { readShare } from '../../language/parse/values.js';
import type { FileFacts } from '../../server/tasks/tasks.js';
import { formatPercent, formatRatio } from '../../text/numbers.js';
import { checkedFile, type CommandContext, runWithProgress } from './context.js';
import { askOptionalNumber, askText, confirm, pick, sentenceOf } from './prompts.js';

const TITLE = 'Design links';

/** With a goal, as a key binding may give one, it asks nothing. */
export async function chooseLinks(context: CommandContext, named: unknown, given?: unknown): Promise<void> {
  const file = await checkedFile(context, named);
  const { uri } = file;
  const goal = isGoal(given) ? given : await askGoal(file);
  const { version, edit, lead, figures, notes } = await runWithProgress(
    context,
    'Designing links',
    'design',
    {
      uri,
      goal,
    },
  );
  if (!edit) return context.notifier.inform([...lead, ...notes].join(' '));

  if (goal !== given) {
    await confirm('Apply this design?', 'Apply', [...lead, figures.join('\n'), ...notes].join('\n\n'));
  }
  await context.server.task('edit', { uri, version, edit });
  if (goal === given) context.notifier.inform([...lead, `${figures.join('. ')}.`].join(' '));
}

async function askGoal(file: FileFacts): Promise<DesignGoal> {
  const offered = file.designGoals.map((row) => ({ label: row.label, detail: row.detail, row }));
  const {
    kind,
    local = false,
    defaults,
  } = (await pick(TITLE, offered, 'What should the links be chosen for?')).row;
  if (kind === 'prune') return { kind };
  if (kind === 'reach') {
    const guarantee = await askGuarantee(local ? file.requiredLocalGuarantee : file.requiredGuarantee);
    return { kind, guarantee, local, ...(await askOtherBudgets(file)) };
  }
  const budget = { ...(await withPartAsked({}, 'links')), ...(await askOtherBudgets(file)) };
  return kind === 'expected' ? { kind, defaults, ...budget } : { kind, ...budget };
}

function askGuarantee(required: number | undefined): Promise<number> {
  const rule = 'The guarantee to reach, such as 1/3, 0.33 or 33%.';
  return askShare(rule, required === undefined ? '' : formatRatio(required));
}

async function askShare(rule: string, proposed: string): Promise<number> {
  const text = await askText(TITLE, rule, proposed, (typed) =>
    readShare(typed) === undefined ? rule : undefined,
  );
  return readShare(text) ?? 0;
}

/** Lists them, so that going on without any takes one keystroke. */
async function askOtherBudgets(file: FileFacts): Promise<DesignBudget> {
  const offered = BUDGET_KEYS.filter((key) => {
    const { needs } = BUDGET_PARTS[key];
    return key !== 'links' && (!needs || file[needs]);
  });
  let budget: DesignBudget = {};
  for (;;) {
    const items = offered.map((key) => {
      const { label, meaning } = BUDGET_PARTS[key];
      return { label: `${label}: ${shownPart(budget, key)}`, description: meaning, key };
    });
    const start = { label: '$(play) Design', key: undefined };
    const { key } = await pick(TITLE, [start, ...items], 'Choose a budget to set it');
    if (!key) return budget;
    budget = await withPartAsked(budget, key);
  }
}

function shownPart(budget: DesignBudget, key: keyof DesignBudget): string {
  if (key === 'existing') return budget.existing ? 'the file’s links' : 'all pairs';
  if (key === 'maxLoss') return budget.maxLoss === undefined ? 'the usual' : formatPercent(budget.maxLoss);
  return String(budget[key] ?? 'any');
}

async function withPartAsked(budget: DesignBudget, key: keyof DesignBudget): Promise<DesignBudget> {
  const { kind, label, meaning } = BUDGET_PARTS[key];
  if (kind === 'switch') return { ...budget, [key]: !budget[key] };
  if (kind === 'share') return { ...budget, [key]: await askShare(sentenceOf(meaning), '') };
  return { ...budget, [key]: await askOptionalNumber(TITLE, { name: label.toLowerCase(), kind, meaning }) };
}
