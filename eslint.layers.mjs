import fs from 'node:fs';

/** What each folder of `src` may import. It may also import whatever those may. */
const IMPORTS = {
  text: [],
  model: ['text'],
  work: ['model'],
  shapes: ['geometry'],
  raster: ['model'],
  geometry: ['model'],
  language: ['shapes'],
  objective: ['shapes', 'work'],
  radio: ['shapes'],
  graph: ['work'],
  solve: ['objective', 'radio'],
  bounds: ['graph', 'radio'],
  local: ['bounds', 'objective'],
  coverage: ['solve'],
  placing: ['coverage', 'language'],
  handover: ['solve'],
  trials: ['solve'],
  design: ['local', 'trials'],
  agents: ['language', 'trials'],
  threads: ['design'],
  formats: ['handover', 'language', 'raster'],
  experiments: ['design', 'formats'],
  render: ['coverage', 'design', 'handover', 'raster'],
  editor: ['language', 'render'],
  preview: ['language', 'render'],
  server: ['editor', 'experiments', 'placing', 'preview', 'threads'],
  cli: ['agents', 'server'],
  extension: ['server'],
};
const WEBVIEW_IMPORTS = ['preview'];

const withAllBelow = (layers) => layers.flatMap((layer) => [layer, ...withAllBelow(IMPORTS[layer])]);

/** The zones of the rule `no-restricted-paths`. */
export function layerZones() {
  const folders = fs
    .readdirSync(new URL('src', import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory());
  const unlisted = folders.find(({ name }) => !(name in IMPORTS));
  if (unlisted) throw new Error(`src/${unlisted.name} has no row in eslint.layers.mjs.`);

  const zone = (target, layers) => ({
    target,
    from: 'src',
    except: [...new Set(withAllBelow(layers))],
    message: 'See the layers in eslint.layers.mjs.',
  });
  return [
    ...Object.keys(IMPORTS).map((layer) => zone(`src/${layer}`, [layer])),
    zone('webview', WEBVIEW_IMPORTS),
    { target: 'src', from: 'webview', message: 'Nothing imports the page.' },
  ];
}
