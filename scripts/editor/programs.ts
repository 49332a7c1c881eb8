import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export function findOnPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const files = process.platform === 'win32' ? [`${name}.cmd`, `${name}.exe`] : [name];
  const candidates = folders.flatMap((folder) => files.map((file) => path.join(folder, file)));
  return candidates.find((candidate) => fs.existsSync(candidate));
}

/** Only these and what they depend on. False where there is no apt, or where it would ask for a password. */
export function installFromApt(packages: readonly string[], purpose: string): boolean {
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) return false;
  const install = ['install', '--yes', '-qq', '--no-install-recommends', ...packages];
  console.log(`Installing ${packages.join(', ')} ${purpose}: apt-get ${install.join(' ')}`);
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', install, options);
  return true;
}
