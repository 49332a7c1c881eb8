import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { installNode } from './node.js';
import { findOnPath, installFromApt } from './programs.js';

const CODE_SERVER_VERSION = '4.139.1';
const NATIVE_MODULES = ['@vscode/spdlog', '@vscode/native-watchdog'];
const BUILD_TOOLS = ['python3', 'make', 'g++'];

export interface EmbeddedEditor {
  readonly node: string;
  readonly entry: string;
}

/** The real VS Code workbench, from the npm package code-server. It is installed once, in the user's cache. */
export function installEditor(): EmbeddedEditor {
  if (process.platform !== 'linux' && process.platform !== 'darwin') {
    throw new Error(
      'The embedded VS Code runs on Linux and macOS. Use WSL, or the desktop VS Code and `npm run test:desktop`.',
    );
  }
  const cache = process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache');
  const folder = path.join(cache, 'subnet-designer', `code-server-${CODE_SERVER_VERSION}`);
  const finished = path.join(folder, 'installed');
  const nodeFolder = path.join(folder, 'node');
  if (!fs.existsSync(finished) || !fs.existsSync(nodeFolder)) {
    install(folder, nodeFolder);
    fs.writeFileSync(finished, '');
  }
  return {
    node: path.join(nodeFolder, 'bin', 'node'),
    entry: path.join(folder, 'node_modules', 'code-server', 'out', 'node', 'entry.js'),
  };
}

function install(folder: string, nodeFolder: string): void {
  const missing = BUILD_TOOLS.filter((tool) => !findOnPath(tool));
  if (missing.length > 0 && !installFromApt(missing, 'to build the embedded VS Code')) {
    throw new Error(
      `The embedded VS Code is built with ${BUILD_TOOLS.join(', ')}. Install ${missing.join(', ')}.`,
    );
  }
  console.log(`Installing the embedded VS Code in ${folder} (once, about 800 MB)…`);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
  installNode(nodeFolder);

  const workbench = path.join(folder, 'node_modules', 'code-server', 'lib', 'vscode');
  const PATH = `${path.join(nodeFolder, 'bin')}${path.delimiter}${process.env.PATH}`;
  const env = {
    ...process.env,
    PATH,
    // conda-forge keeps libuv's headers beside Node's, where node-gyp does not look.
    CPLUS_INCLUDE_PATH: path.join(nodeFolder, 'include'),
    npm_config_nodedir: nodeFolder,
    npm_config_loglevel: 'error',
  };
  const npm = (cwd: string, ...args: string[]): unknown =>
    execFileSync('npm', args, { cwd, env, stdio: 'inherit' });

  const quietly = ['--ignore-scripts', '--no-audit', '--no-fund'];
  npm(folder, 'install', ...quietly, `code-server@${CODE_SERVER_VERSION}`);
  npm(workbench, 'install', '--omit=dev', ...quietly);
  npm(workbench, 'rebuild', ...NATIVE_MODULES);
}
