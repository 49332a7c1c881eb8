import path from 'node:path';
import { Command, Option } from 'commander';
import { EXPORT_FORMATS, type ExportFormat } from '../../formats/export/formats.js';
import { deadlineIn } from '../../work/deadline.js';
import { inFile } from '../io.js';
import { loadFile } from '../load.js';
import { timeLimitOption } from '../options.js';
import { deliver, withOutputFlags, type OutputFlags } from './output.js';

/** For the bounds that a picture shows. */
const DEFAULT_SECONDS = 5;

interface ExportFlags extends OutputFlags {
  readonly to: 'svg' | 'html' | ExportFormat;
  readonly timeLimit: number;
}

export function exportCommand(): Command {
  const formats = ['svg', 'html', ...EXPORT_FORMATS];
  const command = new Command('export')
    .description('a picture, a report, the links or the picks, in another format')
    .argument('<file>', 'a .subnet file; - for standard input')
    .addOption(new Option('--to <format>', 'the format').choices(formats).makeOptionMandatory())
    .addOption(timeLimitOption(DEFAULT_SECONDS));
  return withOutputFlags(command).action((file: string, flags: ExportFlags) =>
    deliver(flags, () => inFile(file, () => exportFile(file, flags))),
  );
}

async function exportFile(file: string, { to, timeLimit }: ExportFlags): Promise<string> {
  const { network } = await loadFile(file);
  if (to === 'svg' || to === 'html') {
    const { exportPicture } = await import('../../render/export.js');
    const title = file === '-' ? 'Network' : path.basename(file);
    return exportPicture(network, to, { title, deadline: deadlineIn(timeLimit) });
  }
  const { exportNetwork } = await import('../../formats/export-network.js');
  return exportNetwork(network, to);
}
