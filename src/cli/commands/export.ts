import { Command, Option } from 'commander';
import { EXPORT_FORMATS, type ExportFormat } from '../../formats/export/formats.js';
import { inFile } from '../io.js';
import { loadFile } from '../load.js';
import { deliver, withOutputFlags, type OutputFlags } from './output.js';

interface ExportFlags extends OutputFlags {
  readonly to: ExportFormat;
}

export function exportCommand(): Command {
  const command = new Command('export')
    .description('write the links or the picks in another format')
    .argument('<file>', 'a .subnet file; - for standard input')
    .addOption(new Option('--to <format>', 'the format').choices(EXPORT_FORMATS).makeOptionMandatory());
  return withOutputFlags(command).action((file: string, flags: ExportFlags) =>
    deliver(flags, () => exportFile(file, flags)),
  );
}

async function exportFile(file: string, { to }: ExportFlags): Promise<string> {
  const { network } = await loadFile(file);
  const { exportNetwork } = await import('../../formats/export-network.js');
  return inFile(file, () => exportNetwork(network, to));
}
