import { Command, Option } from 'commander';
import { parseDocument } from '../../language/document.js';
import { formatDocument } from '../../language/print/format.js';
import { writeWholeFile } from '../files.js';
import { inFile, printFile, printMessage, readText, ReportedFailure } from '../io.js';
import { printDiagnostics } from '../load.js';

interface FormatFlags {
  readonly write?: boolean;
  readonly check?: boolean;
}

export function formatCommand(): Command {
  return new Command('format')
    .description('the file with even spacing and spelling; comments and meaning are kept')
    .argument('<file>', 'a .subnet file, or - for standard input')
    .addOption(new Option('--write', 'rewrite the file, as UTF-8').conflicts('check'))
    .option('--check', 'print nothing, and fail if the file is not formatted')
    .action(async (file: string, flags: FormatFlags, command: Command) => {
      if (flags.write && file === '-') command.error('error: --write needs a file, not standard input');
      await inFile(file, () => format(file, flags));
    });
}

async function format(file: string, flags: FormatFlags): Promise<void> {
  const document = parseDocument(await readText(file));
  const formatted = formatDocument(document);
  if (formatted === undefined) {
    printDiagnostics(file, document, document.diagnostics);
    throw new ReportedFailure();
  }

  if (!flags.write && !flags.check) printFile(formatted);
  if (formatted === document.text) return;
  if (flags.write) writeWholeFile(file, formatted);
  if (flags.check) {
    printMessage({ file, severity: 'error', message: 'The file is not formatted.', code: 'unformatted' });
    throw new ReportedFailure();
  }
}
