import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { ROOT, VSIX } from '../project.js';

/** Opens these paths in the user's own VS Code, with the extension. */
export function openOnDesktop(code: string, paths: readonly string[]): void {
  if (!isRemote(code)) return runCode(code, ['--new-window', `--extensionDevelopmentPath=${ROOT}`, ...paths]);
  console.log(
    `\nThis VS Code is remote, and cannot run an extension from a folder. Installing ${VSIX} in it.`,
  );
  runCode(code, ['--install-extension', VSIX, '--force']);
  runCode(code, ['--new-window', ...paths]);
}

/** Over SSH, in a container or in WSL, `code` only passes files on to a window elsewhere. */
function isRemote(code: string): boolean {
  const { VSCODE_IPC_HOOK_CLI, WSL_DISTRO_NAME } = process.env;
  return Boolean(VSCODE_IPC_HOOK_CLI || WSL_DISTRO_NAME) || fs.realpathSync(code).includes('remote-cli');
}

function runCode(code: string, args: readonly string[]): void {
  // On Windows `code` is a batch file, which only a shell can run.
  const shell = process.platform === 'win32';
  const quoted = (word: string): string => (shell ? `"${word}"` : word);
  execFileSync(quoted(code), args.map(quoted), { shell, stdio: 'inherit' });
}
