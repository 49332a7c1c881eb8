import { InputError } from '../model/errors.js';
import { formatList } from '../text/lists.js';
import { openFile } from './content/open.js';
import { checkImportOptions } from './request/options.js';
import { printWithinLimits } from './common/print-within-limits.js';
import { ImportReport } from './common/report.js';
import {
  FILE_ROLES,
  type FileRole,
  type ImportedNetwork,
  type ImportRequest,
  type Sources,
} from './request/request.js';
import { baseName, ImportError, inSource, type Imported, type Source } from './common/source.js';

/** Makes a .subnet file of other programs' files. */
export async function runImport(request: ImportRequest): Promise<Imported> {
  checkImportOptions(request.kind, request.options);
  const report = new ImportReport();
  const sources: Partial<Record<FileRole, Source>> = {};
  for (const role of FILE_ROLES) {
    const file = request.files[role];
    if (!file || role === 'into' || role === 'picture') continue;
    const source = await openFile(file, report);
    sources[role] = source.format === 'occupancy' ? { ...source, picture: request.files.picture } : source;
  }
  const all = Object.values(sources);
  if (all.length === 0) {
    throw new ImportError('options', 'There is no file to import.', undefined, {
      option: 'walls',
      purpose: 'give one',
    });
  }

  const text = await inSource(all[0], () => importedText(request, sources, report));
  return { text, notes: report.notes, warnings: report.warnings };
}

async function importedText(request: ImportRequest, sources: Sources, report: ImportReport): Promise<string> {
  const { kind, files, options } = request;
  if (kind === 'graph' && files.into && sources.main) {
    return (await import('./graph/merge-rates.js')).mergeRates(sources.main, files.into, options, report);
  }
  const { network, remark } = await convert(request, sources, report);
  const credit = `Imported from ${formatList([...new Set(Object.values(sources).map(baseName))])}.`;
  return printWithinLimits(network, [remark ? `${credit} ${remark}` : credit]);
}

/** Each importer is loaded when it is first needed. */
async function convert(
  { kind, options }: ImportRequest,
  sources: Sources,
  report: ImportReport,
): Promise<ImportedNetwork> {
  if (kind === 'plan') return (await import('./plan/import.js')).importPlan(sources, options, report);
  const { main, ...others } = sources;
  if (!main) throw new InputError('options', `There is no file of ${kind} to import.`);
  if (kind === 'graph') return (await import('./graph/import.js')).importGraph(main, options, report);
  if (kind === 'sites') return (await import('./sites/import.js')).importSites(main, others, options, report);
  return (await import('./distances/import.js')).importDistances(main, options, report);
}
