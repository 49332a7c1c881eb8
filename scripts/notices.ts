import fs from 'node:fs';
import path from 'node:path';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly repository?: string | { readonly url: string };
}

const PREFACE = `Subnet Designer bundles the packages below, unchanged. Each is under its own licence,
and its source is at the address given. highs.wasm is a build of the HiGHS solver
(https://github.com/ERGO-Code/HiGHS), which is under the MIT licence.`;

/** The licence of every package that went into the bundles. */
export function noticesFor(inputs: readonly string[]): string {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map(noticeOf);
  return `${[PREFACE, ...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

function noticeOf(folder: string): string {
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as Manifest;
  const { name, version, license, repository } = manifest;
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (!license && files.length === 0) throw new Error(`${name} states no licence, so it cannot be bundled.`);

  const source = typeof repository === 'string' ? repository : repository?.url;
  const texts = files.map((file) => fs.readFileSync(path.join(folder, file), 'utf8').trim());
  return [[`${name} ${version}`, license, source].filter(Boolean).join('\n'), ...texts].join('\n\n');
}
