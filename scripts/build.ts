import fs from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { manualPages } from './manual.js';
import { noticesFor } from './notices.js';

const COMMON = {
  bundle: true,
  metafile: true,
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: 'warning',
} as const;

const NODE = { platform: 'node', target: 'node20' } as const;

/** HiGHS's loader imports Node's modules in a branch that no browser takes. */
const withoutNodeInHighs: Plugin = {
  name: 'without-node-in-highs',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path, importer }) =>
      /node_modules[\\/]highs[\\/]/.test(importer) ? { path, namespace: 'absent' } : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: 'absent' }, () => ({ contents: '' }));
  },
};

const BROWSER: BuildOptions = {
  platform: 'browser',
  target: 'es2023',
  plugins: [withoutNodeInHighs],
  // HiGHS is handed its bytes, so it has no use for either.
  define: { 'globalThis.process': 'undefined', 'import.meta.url': '"about:blank"' },
};

/** Only the command needs these. They get bundles of their own, which are not in the .vsix. */
const MQTT_PACKAGES = ['mqtt', 'aedes'];

const withMqttApart: Plugin = {
  name: 'with-mqtt-apart',
  setup(bundler) {
    const filter = new RegExp(`^(${MQTT_PACKAGES.join('|')})$`);
    bundler.onResolve({ filter }, ({ path }) => ({ path: `./mqtt/${path}.mjs`, external: true }));
  },
};

const WITH_REQUIRE = {
  js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
};

const MODULES = { outExtension: { '.js': '.mjs' }, splitting: true, format: 'esm' } as const;
const EXTENSION: BuildOptions = { format: 'cjs', external: ['vscode'] };

const BUNDLES: readonly BuildOptions[] = [
  // These share chunks, and load ELK, HiGHS and the importers only when they need them.
  {
    ...NODE,
    ...MODULES,
    entryPoints: {
      cli: 'src/cli/main.ts',
      index: 'src/index.ts',
      server: 'src/server/node-entry.ts',
      background: 'src/server/node-background-entry.ts',
      worker: 'src/server/worker/node-entry.ts',
      thread: 'src/threads/node-entry.ts',
    },
    outdir: 'dist',
    banner: WITH_REQUIRE,
    plugins: [withMqttApart],
  },
  {
    ...NODE,
    ...MODULES,
    entryPoints: MQTT_PACKAGES.map((name) => ({ in: name, out: name })),
    outdir: 'dist/mqtt',
    banner: WITH_REQUIRE,
  },
  {
    ...NODE,
    ...EXTENSION,
    entryPoints: ['src/extension/node.ts'],
    outfile: 'dist/extension.cjs',
    sourcemap: true,
    // Only code that the extension does not call reads it.
    logOverride: { 'empty-import-meta': 'silent' },
  },
  {
    ...BROWSER,
    ...EXTENSION,
    entryPoints: ['src/extension/browser.ts'],
    outfile: 'dist/web/extension.cjs',
    minifyIdentifiers: true,
  },
  // A web worker of an extension can load no modules, so this is one script, which every thread compiles.
  {
    ...BROWSER,
    entryPoints: ['src/server/browser-entry.ts'],
    outfile: 'dist/web/worker.js',
    format: 'iife',
    minifyIdentifiers: true,
  },
  {
    ...BROWSER,
    ...MODULES,
    entryPoints: { index: 'src/browser.ts' },
    outdir: 'dist/browser',
    loader: { '.wasm': 'binary' },
  },
  {
    entryPoints: [
      'webview/main.ts',
      'webview/styles.css',
      'webview/layers/layers.ts',
      'webview/layers/layers.css',
    ],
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
// In a package of ES modules the entry must end in .cjs, to which older versions of VS Code for the web add .js.
fs.copyFileSync('dist/web/extension.cjs', 'dist/web/extension.cjs.js');
fs.copyFileSync('node_modules/highs/build/highs.wasm', 'dist/highs.wasm');
fs.writeFileSync('dist/manual.json', JSON.stringify(manualPages()));

const inputs = results.flatMap((result) => Object.keys(result.metafile?.inputs ?? {}));
fs.writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesFor(inputs));
