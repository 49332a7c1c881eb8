import { Command, Option } from 'commander';
import { BUDGET_KEYS, BUDGET_PARTS, type BudgetPart } from '../../design/budget/parts.js';
import { GOALS } from '../../design/goals.js';
import { designJson } from '../../design/json.js';
import type { Design, DesignBudget, DesignGoal } from '../../design/results.js';
import { arrangeNotes, compareDesign } from '../../design/wording.js';
import { parseDocument } from '../../language/document.js';
import { writeDesign } from '../../language/edits/design.js';
import { applyEdits } from '../../language/edits/text-edit.js';
import { enforceLimit } from '../../model/limits.js';
import { nodeThreads } from '../../threads/node.js';
import { deadlineIn } from '../../work/deadline.js';
import { checkDestination, writeWholeFile } from '../files.js';
import { inFile, printFile, printJson, printMessage, showProgress } from '../io.js';
import { loadFile } from '../load.js';
import { jsonOption, parseShare, positiveNumber, timeLimitOption, wholeNumberFrom } from '../options.js';
import { formatTable } from '../table.js';
import { secondsLeft } from '../time-limit.js';
import { type OutputFlags, withOutputFlags } from './output.js';

const DEFAULT_SECONDS = 120;
const REPLACING_KINDS = Object.values(GOALS).flatMap(({ kind, ownLinks, defaults }) =>
  ownLinks === 'replaced' && !defaults ? kind : [],
);
const PARSERS: Record<BudgetPart['kind'], ((text: string) => number) | undefined> = {
  whole: wholeNumberFrom(0),
  count: wholeNumberFrom(1),
  positive: positiveNumber,
  share: parseShare,
  switch: undefined,
};

interface DesignFlags extends DesignBudget, OutputFlags {
  readonly for?: Exclude<DesignGoal['kind'], 'reach' | 'prune'>;
  readonly defaults?: boolean;
  readonly json?: boolean;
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
    .option('--defaults', 'with --for expected: choose a default for every agent too')
    .addOption(reach.argParser(parseShare))
    .addOption(new Option('--local', 'with --reach: aim at the local guarantee').conflicts(['for', 'prune']))
    .addOption(prune.conflicts(['reach', ...BUDGET_KEYS]));
  for (const { flag, help, kind } of Object.values(BUDGET_PARTS)) {
    const option = new Option(flag, help);
    const parser = PARSERS[kind];
    command.addOption(parser ? option.argParser(parser) : option);
  }
  return withOutputFlags(command)
    .addOption(jsonOption())
    .addOption(timeLimitOption(DEFAULT_SECONDS))
    .action(design);
}

async function design(file: string, flags: DesignFlags, command: Command): Promise<void> {
  const goal = goalOf(flags) ?? command.error('error: say what to design: --for, --reach or --prune');
  if (flags.defaults && flags.for !== 'expected') command.error('error: --defaults goes with --for expected');
  const { text: original, network } = await loadFile(file);
  const { designLinks } = await import('../../design/design.js');

  const toFile = flags.out !== undefined && flags.out !== '-';
  if (toFile) checkDestination(flags.out, flags.force === true);

  const { result, text } = await inFile(file, async () => {
    const found = await designLinks(network, goal, {
      deadline: deadlineIn(secondsLeft(flags.timeLimit)),
      threads: nodeThreads(),
      onProgress: ({ done, total }) => showProgress(`Designing: ${Math.round((100 * done) / total)}%`),
    }).finally(() => showProgress(''));
    const designed = applyEdits(original, writeDesign(parseDocument(original), found));
    enforceLimit('bytes', Buffer.byteLength(designed));
    return { result: found, text: designed };
  });
  if (toFile) writeWholeFile(flags.out, text);
  if (flags.json) return printJson(designJson(result, network, text));
  if (!toFile) printFile(text);
  printComparison(file, result);
}

function goalOf(flags: DesignFlags): DesignGoal | undefined {
  const { for: kind, defaults, reach, local, prune } = flags;
  const budget: DesignBudget = Object.fromEntries(BUDGET_KEYS.map((key) => [key, flags[key]]));
  if (kind === 'expected') return { kind, defaults, ...budget };
  if (kind) return { kind, ...budget };
  if (reach !== undefined) return { kind: 'reach', guarantee: reach, local, ...budget };
  return prune ? { kind: 'prune' } : undefined;
}

function printComparison(file: string, result: Design): void {
  const table = formatTable(
    [{ title: '' }, { title: 'Before', align: 'right' }, { title: 'After', align: 'right' }],
    compareDesign(result).map(({ label, before, after }) => [label, before, after]),
  );
  const { lead, rest } = arrangeNotes(result);
  process.stderr.write(`${[...lead, table].join('\n\n')}\n`);
  for (const message of rest) printMessage({ file, severity: 'note', message, code: 'design' });
}
