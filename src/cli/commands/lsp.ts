import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { InputError } from '../../model/errors.js';
import { readPlanImage } from '../image.js';

export function lspCommand(): Command {
  return new Command('lsp')
    .description('the language server, for any editor')
    .option('--stdio', 'speak on standard input and output, which is the default')
    .option('--clientProcessId <pid>', 'end when this process does')
    .action(async () => {
      const { serveOnStdio } = await import('../../server/node-stdio.js');
      serveOnStdio(readImage);
    });
}

async function readImage(documentUri: string, path: string): Promise<string> {
  if (documentUri.startsWith('file:')) return readPlanImage(fileURLToPath(documentUri), path);
  throw new InputError('image-missing', 'The image is not shown until this file is saved.');
}
