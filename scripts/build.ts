import fs from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { noticesFor } from './notices.js';

const COMMON = {
  bundle: true,
  metafile: true,
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: 'warning',
} as const;

const BUNDLES: readonly BuildOptions[] = [
  // These share chunks, and load ELK, HiGHS and the importers only when they need them.
  {
    entryPoints: {
      cli: 'src/cli/main.ts',
      index: 'src/index.ts',
      worker: 'src/extension/worker/main.ts',
      thread: 'src/threads/node-entry.ts',
    },
    outdir: 'dist',
    outExtension: { '.js': '.mjs' },
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  },
  {
    entryPoints: ['src/extension/main.ts'],
    outfile: 'dist/extension.cjs',
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    sourcemap: true,
  },
  {
    entryPoints: ['webview/main.ts', 'webview/styles.css'],
    outdir: 'dist/webview',
    format: 'iife',
    target: 'chrome128',
  },
];

// The declarations come from tsc, which is slow, so they are left where `npm install` put them.
for (const entry of fs.existsSync('dist') ? fs.readdirSync('dist') : []) {
  if (entry !== 'types') fs.rmSync(`dist/${entry}`, { recursive: true });
}
const results = await Promise.all(BUNDLES.map((bundle) => build({ ...COMMON, ...bundle })));
fs.copyFileSync('node_modules/highs/build/highs.wasm', 'dist/highs.wasm');

const inputs = results.flatMap((result) => Object.keys(result.metafile?.inputs ?? {}));
fs.writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesFor(inputs));
