import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { installEditor } from './install.js';

/** No welcome page, and nothing that would reach for the network. */
const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.enableExperiments': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'chat.disableAIFeatures': true,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'git.enabled': false,
  'merge-conflict.codeLens.enabled': false,
  'merge-conflict.decorators.enabled': false,
  'files.autoSave': 'off',
};

export interface ServerOptions {
  readonly vsix?: string;
  readonly settings?: object;
  readonly args?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

export interface Server {
  readonly url: string;
  readonly password: string;
  /** Holds the profile, and an empty `workspace` folder. It is removed when the server stops. */
  readonly home: string;
  stop(): Promise<void>;
}

/** Serves VS Code on loopback, behind a password, with a profile of its own. */
export async function startServer({ vsix, settings, args = [], env }: ServerOptions): Promise<Server> {
  const { node, entry } = installEditor();
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'subnet-')));
  const password = randomBytes(12).toString('hex');
  fs.mkdirSync(path.join(home, 'workspace'));
  fs.mkdirSync(path.join(home, 'data', 'User'), { recursive: true });
  fs.writeFileSync(
    path.join(home, 'data', 'User', 'settings.json'),
    JSON.stringify({ ...QUIET_SETTINGS, ...settings }),
  );
  fs.writeFileSync(
    path.join(home, 'config.yaml'),
    `bind-addr: 127.0.0.1:0\nauth: password\npassword: "${password}"\n`,
  );

  const profile = [
    entry,
    `--config=${path.join(home, 'config.yaml')}`,
    `--user-data-dir=${path.join(home, 'data')}`,
    `--extensions-dir=${path.join(home, 'extensions')}`,
    '--disable-telemetry',
    '--disable-update-check',
  ];
  const environment = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}', ...env };
  if (vsix) execFileSync(node, [...profile, '--install-extension', vsix], { env: environment });

  // In a process group of its own, so that its extension hosts stop with it.
  const child = spawn(node, [...profile, '--disable-proxy', ...args], { env: environment, detached: true });
  const ended = once(child, 'exit');
  const kill = (): void => {
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) {
      process.kill(-child.pid, 'SIGKILL');
    }
  };
  process.once('exit', kill);
  const stop = async (): Promise<void> => {
    kill();
    await ended;
    process.off('exit', kill);
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };

  const url = await new Promise<string>((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer): void => {
      output = (output + chunk.toString()).slice(-10_000);
      const address = /listening on (http:\S+)\s/.exec(output)?.[1];
      if (address) resolve(address);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    ended.then(() => reject(new Error(`The embedded VS Code did not start:\n${output}`)), reject);
  });
  return { url, password, home, stop };
}

/** `payload` holds workbench options whose values are paths, such as `openFile`. */
export function addressOf(
  { url }: Server,
  folder: string,
  payload: Readonly<Record<string, string>> = {},
): string {
  const entries = Object.entries(payload).map(([key, file]) => [
    key,
    `vscode-remote://${new URL(url).host}${encodeURI(file)}`,
  ]);
  return `${url}?${new URLSearchParams({ folder, payload: JSON.stringify(entries) }).toString()}`;
}
