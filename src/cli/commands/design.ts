import { Command, InvalidArgumentError, Option } from 'commander';
import { BUDGET_KEYS, BUDGET_PARTS, type BudgetPart } from '../../design/budget/parts.js';
import { GOALS } from '../../design/goals.js';
import type { Design, DesignBudget, DesignGoal } from '../../design/results.js';
import { compareDesign } from '../../design/wording.js';
import { parseDocument } from '../../language/document.js';
import { replaceLinks } from '../../language/edits/links.js';
import { applyEdits } from '../../language/edits/text-edit.js';
import { readShare } from '../../language/parse/values.js';
import { enforceLimit } from '../../model/limits.js';
import { nodeThreads } from '../../threads/node.js';
import { deadlineIn } from '../../work/deadline.js';
import { inFile, printMessage, showProgress } from '../io.js';
import { loadFile } from '../load.js';
import { positiveNumber, timeLimitOption, wholeNumberFrom } from '../options.js';
import { formatTable } from '../table.js';
import { secondsLeft } from '../time-limit.js';

const DEFAULT_SECONDS = 120;
const REPLACING_KINDS = Object.values(GOALS).flatMap(({ kind, ownLinks }) =>
  ownLinks === 'replaced' ? kind : [],
);
const PARSERS: Record<BudgetPart['kind'], ((text: string) => number) | undefined> = {
  whole: wholeNumberFrom(0),
  count: wholeNumberFrom(1),
  positive: positiveNumber,
  share: parseShare,
  switch: undefined,
};

interface DesignFlags extends DesignBudget {
  readonly for?: Exclude<DesignGoal['kind'], 'reach' | 'prune'>;
  readonly local?: boolean;
  readonly reach?: number;
  readonly prune?: boolean;
  readonly timeLimit: number;
}

export function designCommand(): Command {
  const goal = new Option(
    '--for <goal>',
    'replace the links with the best for this goal; try expected first',
  );
  const reach = new Option('--reach <guarantee>', 'add links until this is certified: 1/3, 0.33 or 33%');
  const prune = new Option('--prune', 'remove links while every pick stays the same');
  const command = new Command('design')
    .description('print the file with better links')
    .argument('<file>', 'a .subnet file; - for standard input')
    .addOption(goal.choices(REPLACING_KINDS).conflicts(['reach', 'prune']))
    .addOption(reach.argParser(parseShare))
    .addOption(new Option('--local', 'with --reach: aim at the local guarantee').conflicts(['for', 'prune']))
    .addOption(prune.conflicts(['reach', ...BUDGET_KEYS]));
  for (const { flag, help, kind } of Object.values(BUDGET_PARTS)) {
    const option = new Option(flag, help);
    const parser = PARSERS[kind];
    command.addOption(parser ? option.argParser(parser) : option);
  }
  return command.addOption(timeLimitOption(DEFAULT_SECONDS)).action(design);
}

async function design(file: string, flags: DesignFlags, command: Command): Promise<void> {
  const goal = goalOf(flags) ?? command.error('error: say what to design: --for, --reach or --prune');
  const { text: original, network } = await loadFile(file);
  const { designLinks } = await import('../../design/design.js');

  await inFile(file, async () => {
    const result = await designLinks(network, goal, {
      deadline: deadlineIn(secondsLeft(flags.timeLimit)),
      threads: nodeThreads(),
      onProgress: ({ done, total }) => showProgress(`Designing: ${Math.round((100 * done) / total)}%`),
    }).finally(() => showProgress(''));
    const text = applyEdits(original, replaceLinks(parseDocument(original), result.links));
    enforceLimit('bytes', Buffer.byteLength(text));
    process.stdout.write(text);
    printComparison(file, result);
  });
}

function goalOf(flags: DesignFlags): DesignGoal | undefined {
  const { for: kind, reach, local, prune } = flags;
  const budget: DesignBudget = Object.fromEntries(BUDGET_KEYS.map((key) => [key, flags[key]]));
  if (kind) return { kind, ...budget };
  if (reach !== undefined) return { kind: 'reach', guarantee: reach, local, ...budget };
  return prune ? { kind: 'prune' } : undefined;
}

function parseShare(text: string): number {
  const share = readShare(text);
  if (share !== undefined) return share;
  throw new InvalidArgumentError('It must be a share between 0 and 1, such as 1/3, 0.33 or 33%.');
}

function printComparison(file: string, result: Design): void {
  const table = formatTable(
    [{ title: '' }, { title: 'Before', align: 'right' }, { title: 'After', align: 'right' }],
    compareDesign(result).map(({ label, before, after }) => [label, before, after]),
  );
  process.stderr.write(`${table}\n`);
  for (const message of result.notes) printMessage({ file, severity: 'note', message, code: 'design' });
}
