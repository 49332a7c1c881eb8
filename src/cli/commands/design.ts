import { Command, InvalidArgumentError, Option } from 'commander';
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
const GOALS = ['expected', 'coverage', 'guarantee', 'local'] as const;

interface DesignFlags extends DesignBudget {
  readonly for?: (typeof GOALS)[number];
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
  return new Command('design')
    .description('print the file with better links')
    .argument('<file>', 'a .subnet file; - for standard input')
    .addOption(goal.choices(GOALS).conflicts(['reach', 'prune']))
    .addOption(reach.argParser(parseGuarantee))
    .addOption(new Option('--local', 'with --reach: aim at the local guarantee').conflicts(['for', 'prune']))
    .addOption(prune.conflicts(['reach', 'links', 'rounds', 'range', 'inDegree', 'existing']))
    .option('--links <count>', 'at most this many links in all', wholeNumberFrom(0))
    .option('--rounds <count>', 'at most this many agents on any path', wholeNumberFrom(1))
    .option('--range <distance>', 'link only agents that stand within this distance', positiveNumber)
    .option('--in-degree <count>', 'each agent sees at most this many others', wholeNumberFrom(0))
    .option('--existing', "choose only among the file's own links")
    .addOption(timeLimitOption(DEFAULT_SECONDS))
    .action(design);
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
  const { for: kind, reach, local, prune, links, rounds, range, inDegree, existing } = flags;
  const budget = { links, rounds, range, inDegree, existing };
  if (kind) return { kind, ...budget };
  if (reach !== undefined) return { kind: 'reach', guarantee: reach, local, ...budget };
  return prune ? { kind: 'prune' } : undefined;
}

function parseGuarantee(text: string): number {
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
