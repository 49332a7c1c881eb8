import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export function findOnPath(name: string): string | undefined {
  const file = process.platform === 'win32' ? `${name}.cmd` : name;
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.map((folder) => path.join(folder, file)).find((candidate) => fs.existsSync(candidate));
}

/** False where there is no apt, or where it would ask for a password. */
export function installFromApt(packages: readonly string[]): boolean {
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) return false;
  console.log(`Installing ${packages.join(', ')} with apt…`);
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-y', '-qq', ...packages], options);
  return true;
}
