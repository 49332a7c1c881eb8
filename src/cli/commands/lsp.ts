import { Command } from 'commander';

export function lspCommand(): Command {
  return new Command('lsp')
    .description('the language server, for any editor')
    .option('--stdio', 'speak on standard input and output, which is the default')
    .option('--clientProcessId <pid>', 'end when this process does')
    .action(async () => {
      const { createConnection } = await import('vscode-languageserver/node');
      const { startLanguageServer } = await import('../../server/server.js');
      const { startNodeWorker } = await import('../../server/node.js');
      startLanguageServer(createConnection(process.stdin, process.stdout), { startWorker: startNodeWorker });
    });
}
