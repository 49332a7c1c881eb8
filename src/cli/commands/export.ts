import path from 'node:path';
import { Command, Option } from 'commander';
import {
  EXPORT_FORMATS,
  type ExportFormat,
  PICK_KINDS,
  type PickKind,
  showsPicks,
} from '../../formats/export/formats.js';
import type { OtherPicks } from '../../handover/picks.js';
import { imagePathProblem } from '../../language/resolve/image-path.js';
import { InputError } from '../../model/errors.js';
import type { Network } from '../../model/network.js';
import { deadlineIn } from '../../work/deadline.js';
import { readPlanImage } from '../image.js';
import { inFile, printMessage } from '../io.js';
import { loadFile } from '../load.js';
import { timeLimitOption } from '../options.js';
import { secondsLeft } from '../time-limit.js';
import { deliver, withOutputFlags, type OutputFlags } from './output.js';
import { type TrialFlags, trialOptions, withTrials } from './trial-options.js';

/** For the optimum, and then the bounds that a picture shows. */
const DEFAULT_SECONDS = 5;
const PICTURE_FORMATS = ['svg', 'html'] as const;

type PictureFormat = (typeof PICTURE_FORMATS)[number];

interface ExportFlags extends OutputFlags, TrialFlags {
  readonly to: PictureFormat | ExportFormat;
  readonly timeLimit: number;
  readonly stress?: boolean;
  readonly picks?: PickKind;
}

export function exportCommand(): Command {
  const command = new Command('export')
    .description('a picture, a report, a schedule, a drawing, the links or the picks')
    .argument('<file>', 'a .subnet file; - for standard input')
    .addOption(
      new Option('--to <format>', 'the format')
        .choices([...PICTURE_FORMATS, ...EXPORT_FORMATS])
        .makeOptionMandatory(),
    )
    .addOption(
      new Option('--picks <picks>', "show these in place of the picks of the file's protocol")
        .choices(PICK_KINDS)
        .conflicts(['stress']),
    )
    .addOption(timeLimitOption(DEFAULT_SECONDS))
    .option('--stress', 'picture a stress test, in place of one run');
  for (const option of trialOptions()) command.addOption(option.implies({ stress: true }));
  return withOutputFlags(command).action((file: string, flags: ExportFlags) => {
    if (flags.stress && !isPicture(flags.to)) {
      command.error('error: a stress test is exported as svg or html');
    }
    if (flags.picks && !showsPicks(flags.to)) command.error(`error: ${flags.to} holds no picks`);
    return deliver(flags, () => inFile(file, () => exportFile(file, flags)));
  });
}

function isPicture(format: string): format is PictureFormat {
  return PICTURE_FORMATS.some((picture) => picture === format);
}

async function exportFile(file: string, flags: ExportFlags): Promise<string> {
  const { network } = await loadFile(file);
  const picks = await otherPicksOf(file, network, flags);
  if (isPicture(flags.to)) return pictureOf(file, network, flags.to, picks, flags);
  const { exportNetwork } = await import('../../formats/export/network.js');
  return exportNetwork(network, flags.to, picks);
}

async function otherPicksOf(
  file: string,
  network: Network,
  { picks: kind, to, timeLimit }: ExportFlags,
): Promise<OtherPicks | undefined> {
  if (kind !== 'optimum') return kind && { kind };
  const { findOptimum } = await import('../../solve/optimum/find.js');
  const { nodeThreads } = await import('../../threads/node.js');
  const { unprovedWarning } = await import('../../handover/picks.js');
  // A picture keeps half the time for its bounds.
  const deadline = deadlineIn(secondsLeft(timeLimit) / (isPicture(to) ? 2 : 1));
  const picks = { kind, optimum: await findOptimum(network, { deadline, threads: nodeThreads() }) };
  const message = unprovedWarning(picks);
  if (message) {
    printMessage({
      file,
      severity: 'warning',
      message: `${message} Pass --time-limit to search longer.`,
      code: 'not-proved',
    });
  }
  return picks;
}

async function pictureOf(
  file: string,
  network: Network,
  format: PictureFormat,
  picks: OtherPicks | undefined,
  flags: ExportFlags,
): Promise<string> {
  const { exportPicture } = await import('../../render/export/export.js');
  const image = imageOrWarning(file, network);
  // A stress test has a time limit of its own.
  const seconds = secondsLeft(flags.timeLimit);
  const { stressTest } = await import('../../trials/stress.js');
  const stress = flags.stress
    ? await withTrials((options) => stressTest(network, options), flags)
    : undefined;
  const title = file === '-' ? 'Network' : path.basename(file);
  return exportPicture(network, format, { title, image, stress, picks, deadline: deadlineIn(seconds) });
}

function imageOrWarning(file: string, { image }: Network): string | undefined {
  // The parser has warned of a path that is wrong by its spelling.
  if (!image || imagePathProblem(image.path)) return undefined;
  try {
    return readPlanImage(file, image.path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    printMessage({ file, severity: 'warning', message: error.message, code: error.code });
    return undefined;
  }
}
