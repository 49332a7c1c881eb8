import fs from 'node:fs';
import { runImport } from '../../../src/formats/import.js';
import { FILE_ROLES } from '../../../src/formats/request/request.js';
import { readNetwork } from '../../../src/language/read.js';
import { dagOf, linksOf } from '../../../src/model/dag.js';

export function fixture(name) {
  return { name, text: fs.readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8') };
}

/** A file is a text, bytes, `{ name, text }`, or any other value as JSON. */
function inputFile(file, name) {
  if (file instanceof Uint8Array) return { name, bytes: file };
  if (typeof file.text === 'string') return inputFile(file.text, file.name);
  return { name, bytes: new TextEncoder().encode(typeof file === 'string' ? file : JSON.stringify(file)) };
}

/** The other files are given among the options, by their roles. */
export function imported(kind, main, options = {}) {
  const given = { ...options, main };
  const roles = FILE_ROLES.filter((role) => given[role] !== undefined);
  const files = roles.map((role) => [role, inputFile(given[role], role === 'main' ? '-' : `${role}.csv`)]);
  const settings = Object.entries(options).filter(([name]) => !roles.includes(name));
  return runImport({ kind, files: Object.fromEntries(files), options: Object.fromEntries(settings) });
}

/** The ways in which tests look at one kind of import. */
export function importer(kind, defaults = {}) {
  const run = (file, options) => imported(kind, file, { ...defaults, ...options });
  return {
    network: async (file, options) => readNetwork((await run(file, options)).text),
    notes: async (file, options) => (await run(file, options)).notes.join('\n'),
    /** Each as its message, and then its option in brackets. */
    warnings: async (file, options) =>
      (await run(file, options)).warnings
        .map(({ message, remedy }) => `${message} [${remedy?.option ?? ''}]`)
        .join('\n'),
    failure: (file, options) => failureOf(() => run(file, options)),
  };
}

/** The agents and links of a .subnet text, or of a network, by name. */
export function graphOf(file) {
  const { agents, graph } = typeof file === 'string' ? readNetwork(file) : file;
  const names = agents.map((agent) => agent.name);
  return { agents: names, links: linksOf(dagOf(graph)).map(([from, to]) => `${names[from]}>${names[to]}`) };
}

export function apart({ agents: [{ position: a }, { position: b }] }) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** What a call throws or rejects with, as plain data. */
export function failureOf(call) {
  const plain = ({ code, message, file, place, remedy }) => {
    return { code, message, file, line: place?.line, option: remedy?.option, choices: remedy?.choices };
  };
  const nothing = () => {
    throw new Error('Nothing was thrown.');
  };
  let result;
  try {
    result = call();
  } catch (error) {
    return plain(error);
  }
  return result instanceof Promise ? result.then(nothing, plain) : nothing();
}

export function featureCollection(...features) {
  const featureOf = ([type, coordinates, properties = {}]) => ({
    type: 'Feature',
    properties,
    geometry: type && { type, coordinates },
  });
  return { type: 'FeatureCollection', features: features.map(featureOf) };
}
