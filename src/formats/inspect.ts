import { openFile } from './content/open.js';
import { runImport } from './import.js';
import { ImportReport } from './common/report.js';
import { ImportError, inSource } from './common/source.js';
import type { LayerSketch } from './plan/sketch.js';
import {
  PLAN_FILES,
  type FileRole,
  type ImportKind,
  type ImportRequest,
  type InputFile,
} from './request/request.js';

/** One file of an import whose other answers may still be missing. */
export interface Inspection {
  readonly kind: ImportKind;
  readonly role: FileRole;
  readonly file: InputFile;
  /** The layers that are chosen so far. */
  readonly layers?: string;
}

/** The codes of faults that lie in the file itself, whatever the options. */
const HOPELESS = ['unsupported', 'empty', 'encoding', 'syntax', 'missing-column'];
/** Stand in for the answers that an import cannot do without. */
const ANY_ANSWERS = { radius: '1', agents: 1 };

/** Refuses a file that no answer could save. Gives the layers of one that is part of a plan. */
export async function inspectFile({ kind, role, file, layers }: Inspection): Promise<LayerSketch[]> {
  const part =
    role === 'main' && kind !== 'plan' ? undefined : PLAN_FILES.find((entry) => entry.file === role);
  const alone: ImportRequest = part
    ? { kind: 'plan', files: { [role]: file }, options: {} }
    : { kind: role === 'targets' ? 'sites' : kind, files: { main: file }, options: ANY_ANSWERS };
  if (!part && role !== 'main' && role !== 'targets') return [];
  try {
    await runImport(alone);
  } catch (error) {
    if (!(error instanceof ImportError) || (!error.remedy && HOPELESS.includes(error.code))) throw error;
  }
  if (!part) return [];

  const { sketchLayers } = await import('./plan/sketch.js');
  const source = await openFile(file, new ImportReport());
  return inSource(source, () =>
    sketchLayers(source, { option: part.option, role: part.role, named: layers }),
  );
}
