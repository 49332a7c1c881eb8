import { decodeText } from '../language/decode.js';
import { InputError } from '../model/errors.js';
import type { ImportRequest, InputFile } from './request.js';
import type { Imported, Source } from './source.js';

/** Makes a .subnet file of other programs' files. Each importer is loaded when it is first needed. */
export async function runImport({ kind, files, options }: ImportRequest): Promise<Imported> {
  if (!files.main) throw new InputError('options', 'There is no file to import.');
  const source = decoded(files.main);
  if (kind === 'graph') return (await import('./import-graph.js')).importGraph(source, options);
  if (kind === 'distances') return (await import('./import-distances.js')).importDistances(source, options);
  const targets = files.targets && decoded(files.targets);
  return (await import('./import-sites.js')).importSites(source, { ...options, targets });
}

function decoded({ name, bytes }: InputFile): Source {
  return { name, text: decodeText(bytes) };
}
