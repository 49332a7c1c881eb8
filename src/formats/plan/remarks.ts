import { InputError } from '../../model/errors.js';
import { excerpts } from '../common/names.js';
import { Tally, type ImportReport } from '../common/report.js';
import { baseName, ImportError, type Source } from '../common/source.js';
import type { Feature, FeatureSet, Remark } from '../features/features.js';

export function reportRemarks(source: Source, features: readonly Feature[], report: ImportReport): void {
  for (const { message, advice } of tallied(source, features)) {
    if (advice === undefined) report.note(message);
    else report.warn(`${message} ${advice}`);
  }
}

/** For features of which none has a shape. An error is shown without the warnings, so it gives the cause itself. */
export function refuseUnreadable(source: Source, features: readonly Feature[]): void {
  const [first] = tallied(source, features);
  if (!first) return;
  const message = `Nothing can be read. ${first.message} ${first.advice ?? ''}`;
  throw new InputError('syntax', message.trim(), { line: features[0].line });
}

function tallied(source: Source, features: readonly Feature[]): { message: string; advice?: string }[] {
  const kinds = new Map<string, { remark: Remark; tally: Tally }>();
  for (const { remark, line } of features) {
    if (!remark) continue;
    const kind = kinds.get(remark.singular) ?? { remark, tally: new Tally() };
    kind.tally.add(line);
    kinds.set(remark.singular, kind);
  }
  const where = ` in ${baseName(source)}`;
  return Array.from(kinds.values(), ({ remark: { verb, singular, plural, advice }, tally }) => ({
    message: tally.notes(verb, singular + where, plural + where)[0],
    advice,
  }));
}

/** Warns of external references. They are also the likely cause where a layer, or any line at all, is not found. */
export function explainingXrefs<Result>(
  { missingFiles = [] }: FeatureSet,
  source: Source,
  report: ImportReport,
  work: () => Result,
): Result {
  if (missingFiles.length === 0) return work();
  const message = `${baseName(source)} shows ${excerpts(missingFiles)} by external reference (xref), which cannot be read. Bind the references into the drawing, and save it again.`;
  report.warn(message);
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || !['layer', 'empty'].includes(error.code)) throw error;
    const remedy = error instanceof ImportError ? error.remedy : undefined;
    throw new ImportError(error.code, `${error.message} ${message}`, error.place, remedy);
  }
}
