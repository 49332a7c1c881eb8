import { Command, Option } from 'commander';
import { appendLines, applyEdits } from '../../language/edits/text-edit.js';
import { enforceLimit } from '../../model/limits.js';
import { placeSensors } from '../../placing/place.js';
import { conflictIn, MOUNT_KINDS, PLACING_SECONDS, type PlacingRequest } from '../../placing/request.js';
import { printNewAgents } from '../../placing/text.js';
import { describePlacingProgress } from '../../placing/wording.js';
import { nodeThreads } from '../../threads/node.js';
import { deadlineIn } from '../../work/deadline.js';
import { inFile, printFile, printJson, printMessage, showProgress } from '../io.js';
import { loadFile } from '../load.js';
import { jsonOption, parseShare, positiveNumber, timeLimitOption, wholeNumberFrom } from '../options.js';
import { secondsLeft } from '../time-limit.js';

/** What is kept back from the time limit, to check and print the result. */
const SHARE_TO_FINISH = 0.03;

interface PlaceFlags extends PlacingRequest {
  readonly timeLimit: number;
  readonly json?: boolean;
}

export function placeCommand(): Command {
  const mount = new Option('--mount <where>', 'where a sensor may stand (default: walls)');
  return new Command('place')
    .description('print the file with new sensors: the fewest for a share, or the best for a count')
    .argument('<file>', 'a .subnet file, or - for standard input')
    .option('--cover <share>', 'the fewest sensors that cover this share: 95%, 0.95 or 19/20', parseShare)
    .option('--count <sensors>', 'the most coverage from this many sensors', wholeNumberFrom(1))
    .option(
      '--radius <length>',
      "how far a sensor sees; without it, choose among the file's shared strategies",
      positiveNumber,
    )
    .option('--angle <degrees>', 'how wide a camera sees; without it, all round', positiveNumber)
    .option(
      '--bearings <count>',
      'give each camera this many views, with the chosen one as its default',
      wholeNumberFrom(1),
    )
    .addOption(mount.choices(MOUNT_KINDS))
    .addOption(timeLimitOption(PLACING_SECONDS))
    .addOption(jsonOption())
    .action(place);
}

async function place(file: string, flags: PlaceFlags, command: Command): Promise<void> {
  const { timeLimit, json, ...request } = flags;
  const conflict = conflictIn(request, (part) => `--${part}`);
  if (conflict) command.error(`error: ${conflict}`);
  const { text: original, network } = await loadFile(file);

  await inFile(file, async () => {
    const placement = await placeSensors(network, request, {
      deadline: deadlineIn(secondsLeft(timeLimit) * (1 - SHARE_TO_FINISH)),
      threads: nodeThreads(),
      onProgress: (progress) => showProgress(describePlacingProgress(progress)),
    }).finally(() => showProgress(''));
    const lines = printNewAgents(placement);
    const text = lines.length > 0 ? applyEdits(original, [appendLines(original, lines)]) : original;
    enforceLimit('bytes', Buffer.byteLength(text));
    if (json) printJson({ text, count: placement.count, share: placement.share });
    else printFile(text);
    printMessage({ file, severity: 'note', message: placement.summary, code: 'place' });
  });
}
